import { greatestBy, type Sheet, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { anchorageOf, barsAt, endOf, greatestDepth, type PlacedSpan, type WorkingBars } from "../placed.js";
import { ENDS, type End, endsRun, inflectionOf, inward, ROUND_OFF } from "../run.js";
import { beamResistance, bentSection, type SteelAtDepth, UNRECORDED } from "../section.js";
import { areaOf } from "../steel.js";
import { bondSectionAt, bottomShareAt, needsFullAnchorage, PARTIAL_FIXITY_SHARE } from "../supports.js";
import { checkBarEnds } from "./ends.js";
import { checkWorst, REMEDY } from "./requirement.js";

export function checkAnchorage(sheet: Sheet, beam: PlacedSpan): void {
  if (sheet.records) showAnchorage(sheet, beam);
  checkBond(sheet, beam);
  checkSteelIntoSupports(sheet, beam);
  checkTopSteelPastInflection(sheet, beam);
  checkBarEnds(sheet, beam);
}

/** The largest bar's development length, and the bent end that develops the least. The checks use these for every bar. */
function showAnchorage(sheet: Sheet, { run, span, bars }: PlacedSpan): void {
  const { fck, fy } = run.materials;
  const bent = bars.flatMap((set) =>
    ENDS.flatMap((end) => {
      const [bend, a] = [set.bends[end], inward(end) * (span.clear[end] - endOf(set, end))];
      return bend && a < span.clear[1] - span.clear[0] ? { set, a, leg: bend.leg, end } : [];
    }),
  );
  const weakest =
    bent.length > 0
      ? greatestBy(bent, ({ set, end }) => set.development.tension / anchorageOf(set, end, span.clear[end]))
      : undefined;
  const phi = weakest?.set.dia ?? Math.max(0, ...bars.map(({ dia }) => dia));
  sheet.step(is456.developmentLength, { phi, f_y: fy, tau_bd: is456.bondStress(fck, fy, "tension") });
  if (!weakest) return;
  const title = `Anchorage of ${weakest.set.face} bars at the ${weakest.end === 0 ? "start" : "end"}`;
  sheet.step(is456.beamBentAnchorage, { a: weakest.a, l: weakest.leg, r: is456.bendRadius(phi, fy), phi }, { title });
}

/** The bars of one face that are anchored beyond a support's face by a share of their development length. */
function anchoredAt({ bars, span }: PlacedSpan, face: "top" | "bottom", end: End, share: number): WorkingBars[] {
  const x = span.clear[end];
  return barsAt(bars, face, x).filter((set) => anchorageOf(set, end, x) >= share * set.development.tension - ROUND_OFF);
}

/** The bottom steel where the span sags most. */
function spanSteel({ bars, span }: PlacedSpan): number {
  const { x, sagging } = greatestBy(span.stations, (station) => station.sagging);
  return sagging > 0 ? areaOf(barsAt(bars, "bottom", x)) : 0;
}

function checkSteelIntoSupports(sheet: Sheet, beam: PlacedSpan): void {
  const { run, index, span } = beam;
  const bottom = spanSteel(beam);
  for (const isFull of [false, true]) {
    checkWorst(
      sheet,
      {
        title: `Bottom steel anchored by ${isFull ? "{L_d}" : "{L_d}/3"}`,
        clause: `IS 456 26.2.3.3(${isFull ? "b" : "a"})`,
        unit: "mm2",
        remedy: REMEDY.anchor,
      },
      ENDS.filter((end) => needsFullAnchorage(run, index, end) === isFull).map((end) => ({
        x: span.clear[end],
        demand: bottomShareAt(run, index, end) * bottom,
        capacity: areaOf(anchoredAt(beam, "bottom", end, isFull ? 1 : 1 / 3)),
      })),
    );
  }
  checkWorst(
    sheet,
    {
      title: "Top steel for partial fixity",
      clause: "Detailing",
      unit: "mm2",
      remedy: REMEDY.anchor,
    },
    ENDS.filter((end) => endsRun(run, index, end)).map((end) => ({
      x: span.clear[end],
      demand: PARTIAL_FIXITY_SHARE * bottom,
      capacity: areaOf(anchoredAt(beam, "top", end, 1 / 3)),
    })),
  );
}

function steelOf(bars: readonly WorkingBars[]): SteelAtDepth {
  const area = areaOf(bars);
  return { area, depth: area > 0 ? sum(bars, (set) => set.area * set.depth) / area : 0 };
}

/** Only bars that reach the support count. The smaller ones may serve alone, with their shorter development length. */
function checkBond(sheet: Sheet, beam: PlacedSpan): void {
  const { run, index, span } = beam;
  const places = ENDS.flatMap((end) => {
    const at = bondSectionAt(run, index, end);
    if (!at) return [];
    const reaching = barsAt(barsAt(beam.bars, "bottom", span.clear[end]), "bottom", span.length / 2);
    // M1 takes all the bars at the section as fully stressed, those in compression too.
    const top = steelOf(barsAt(beam.bars, "top", at.isSimple ? span.clear[end] : at.x));
    const choices = reaching.map(({ dia, development }) => {
      const bars = reaching.filter((set) => set.dia <= dia);
      const bottom = steelOf(bars);
      const section = bentSection(run.materials, span, "sagging", at.x);
      const M_1 = beamResistance(UNRECORDED, section, bottom, top).moment;
      const beyond = Math.min(...bars.map((set) => anchorageOf(set, end, at.x)));
      const L_0 = at.isSimple ? beyond : Math.min(beyond, is456.beamBarExtension(bottom.depth, dia));
      const inputs = { c: at.confinement, M_1, V: at.shear, L_0 };
      return { x: at.x, inputs, demand: development.tension, capacity: is456.beamBondLength(inputs) };
    });
    return choices.length > 0 ? greatestBy(choices, ({ demand, capacity }) => capacity / demand) : [];
  });
  if (places.length === 0) return;
  const worst = greatestBy(places, ({ demand, capacity }) => -capacity / demand);
  sheet.step(is456.beamBondLength, worst.inputs);
  const title = "{L_d} of bottom bars, within {L_b}";
  checkWorst(sheet, { title, clause: "IS 456 26.2.3.3(c)", unit: "mm", remedy: REMEDY.anchor }, [worst]);
}

/** Where hogging never ends, the bars must pass the middle of the span. */
function checkTopSteelPastInflection(sheet: Sheet, { run, span, bars }: PlacedSpan): void {
  const title = "Top steel past the inflection";
  checkWorst(
    sheet,
    { title, clause: "IS 456 26.2.3.4", unit: "mm2", remedy: REMEDY.deepen },
    ENDS.filter((end) => span.forcesAt(span.clear[end]).hogging > 0).map((end) => {
      const x = inflectionOf(span, "hogging", end)?.past.x ?? span.length / 2;
      const atFace = barsAt(bars, "top", span.clear[end]);
      const other = end === 0 ? 1 : 0;
      const runsOn = (set: WorkingBars): boolean =>
        set.idle[other] === 0 ||
        inward(end) * (endOf(set, other) - x) >=
          is456.beamTopExtension(greatestDepth(run, span), set.dia, span.clear[1] - span.clear[0]);
      return { x, demand: is456.BEAM_TOP_SHARE * areaOf(atFace), capacity: areaOf(atFace.filter(runsOn)) };
    }),
  );
}
