import type { Station } from "@sariya/analysis";
import { clamp, formatNumber, greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { linkGrade } from "@sariya/input";
import { spacedBars } from "../../notation.js";
import { isSameSteel, UNRECORDED } from "../section.js";
import {
  beamLinksAt,
  beamShearResistance,
  criticalShearSection,
  type ShearSection,
  sensesInShear,
  shearSectionAt,
} from "../shear.js";
import { type BeamLinkZone, linkArea } from "../steel.js";
import { describeBars } from "./describe.js";
import type { CriticalSection } from "./index.js";
import { criticalAmong, placeOf, REMEDY, type ReinforcedSpan } from "./requirement.js";

interface ShearPlace extends ShearSection {
  links?: BeamLinkZone;
  resistance: number;
}

/** Links between a face and its critical section are held to the shear at that section. */
export function checkShear(sheet: Sheet, beam: ReinforcedSpan, sections: readonly Station[]): CriticalSection[] {
  const { materials } = beam.run;
  const { forcesAt } = beam.span;
  const [first, last] = [criticalShearSection(beam, 0), criticalShearSection(beam, 1)];
  let before: ShearPlace | undefined;
  const places = sections.map(({ x: at }): ShearPlace => {
    const { x, shear, tension } = shearSectionAt(beam, clamp(at, first, last));
    const links = beamLinksAt(beam.links, at);
    const resistance =
      before && before.links === links && isSameSteel(before.tension, tension)
        ? before.resistance
        : beamShearResistance(UNRECORDED, materials, beam.span, tension, links);
    before = { x, shear, tension, links, resistance };
    return before;
  });
  const critical = criticalAmong(
    places,
    ({ shear }) => shear,
    ({ resistance }) => resistance,
  );
  const found = critical.map((place, order) => {
    const { x, shear, resistance } = place;
    if (sheet.records) showResistance(sheet, beam, place, order === 0);
    const check = sheet.check({
      title: "Shear",
      clause: "IS 456 40.4, 22.6.2",
      kind: "strength",
      demand: shear,
      capacity: resistance,
      unit: "N",
      symbols: ["V_u", "V_R"],
      where: placeOf(x, forcesAt(x).under.shear),
      remedy: REMEDY.deepen,
    });
    return { x, check };
  });
  checkCrushing(sheet, beam, sections);
  checkTorsion(sheet, beam);
  return found;
}

function showResistance(sheet: Sheet, beam: ReinforcedSpan, place: ShearPlace, isPeak: boolean): void {
  const { run, span } = beam;
  const { x, tension, links } = place;
  const bars = sensesInShear(span.forcesAt(x)).map((sense) => describeBars(beam, x, sense, "tension"));
  const faces =
    bars.length > 1 ? `Either face, so the lesser of each. Top: ${bars.join(". Bottom: ")}` : `In tension: ${bars[0]}`;
  const named = links && spacedBars(links.dia, links.spacing, linkGrade(run.materials, links.dia));
  const legs = links ? `${named}, ${links.legs} legs: {A_sv} = ${formatNumber(linkArea(links))} mm²` : "none";
  sheet.heading(`Shear ${isPeak ? "at its greatest" : "against the least reserve"}, at ${placeOf(x)}`);
  sheet.note(`${faces}. Links: ${legs}.`);
  beamShearResistance(sheet, run.materials, span, tension, links);
}

/** Right up to the faces. */
function checkCrushing(sheet: Sheet, beam: ReinforcedSpan, sections: readonly Station[]): void {
  const { x, shear, tension } = greatestBy(
    sections.map((section) => shearSectionAt(beam, section.x)),
    (section) => section.shear / section.tension.depth,
  );
  sheet.check({
    title: "Greatest shear stress",
    clause: "IS 456 Table 20",
    kind: "strength",
    demand: sheet.step(is456.shearStress, { V_u: shear, b: beam.span.b, d: tension.depth }),
    capacity: is456.greatestShearStress(beam.run.materials.fck),
    unit: "N/mm2",
    symbols: ["tau_v", "tau_c_max"],
    where: placeOf(x, beam.span.forcesAt(x).under.shear),
    remedy: REMEDY.deepen,
  });
}

function checkTorsion(sheet: Sheet, { span }: ReinforcedSpan): void {
  const { x, torsion } = greatestBy(span.stations, (station) => Math.abs(station.torsion));
  if (torsion === 0) return;
  sheet.check({
    title: "Torsion, which this version does not design for",
    clause: "IS 456 41",
    kind: "strength",
    demand: Math.abs(torsion),
    capacity: 0,
    unit: "N mm",
    where: placeOf(x),
    remedy: "Frame the floor so that this beam is not twisted, or design it by hand.",
  });
}
