import { groupBy, itemAt, type Table, type TableColumn, type TableRow } from "@sariya/calc";
import {
  BEAM_HANGER_SPACING,
  type BeamBars,
  type BeamGroup,
  type BeamMember,
  barName,
  barsInBeamSpan,
  beamLayersOf,
  countedBars,
  type Design,
  spacedBars,
  worksInBeam,
} from "@sariya/design";
import { linkGrade } from "@sariya/input";
import { memberList } from "./marks.js";

const COLUMNS: TableColumn[] = [
  { heading: "Group" },
  { heading: "Span" },
  { heading: "Beams" },
  { heading: "Length", unit: "mm", decimals: 0 },
  { heading: "b × D" },
  { heading: "Through", over: "Top bars" },
  { heading: "Extra", over: "Top bars" },
  { heading: "Through", over: "Bottom bars" },
  { heading: "Extra", over: "Bottom bars" },
  { heading: "Links" },
  { heading: "Ends of bars" },
  { heading: "Laps, hangers, side bars" },
  { heading: "Status" },
];

const NOTES = [
  "A beam starts at its end with the least x or y on the key plan. One marked (R) is a mirror image, and starts at its other end.",
  "Lengths are in mm. “From”, “to” and “at” are measured from the centre of the start support; “last” is measured back from the centre of the end support.",
  "A bar that reaches a support goes on into the next span, unless it is listed under “Ends of bars”: there “+180” is its reach past the support's centre, and “↓400” is a standard bend with a leg of 400 overall, turned down.",
  "Extra bars lie between the through bars. Those marked L2 or L3 lie in a second or third layer, on spacers of 25 or of the largest bar's size.",
  "Links have two legs unless noted. Each spacing has its zone's length in brackets, in order from the face of the start support; the first link is within 50 of a face.",
  `Hangers are links added on each side of a carried beam, ${BEAM_HANGER_SPACING} apart from its faces.`,
];

const mm = (length: number): number => Math.round(length) + 0;

/** A row for each span of each group. Spans with the same steel share a row. */
export function beamSchedule({ beams }: Design): Table {
  return { title: "Beam schedule", columns: COLUMNS, rows: beams.groups.flatMap(rowsOf), notes: NOTES };
}

function rowsOf(group: BeamGroup): TableRow[] {
  const spans = group.governing.beam.spans.map(({ length, b, D }, index) => ({
    index,
    cells: [mm(length), `${mm(b)} × ${mm(D)}`, ...steelCells(group.governing, index)],
  }));
  return [...groupBy(spans, ({ cells }) => cells.join("|")).values()].map((like) => {
    const beams = group.members.flatMap(({ run, spans: checked, isReversed }) =>
      like.map(({ index }) => {
        const own = isReversed ? spans.length - 1 - index : index;
        const { level, mark } = itemAt(run.spans, own);
        return {
          level,
          mark: isReversed ? `${mark} (R)` : mark,
          fails: itemAt(checked, own).verdict.status !== "pass",
        };
      }),
    );
    const failing = beams.filter(({ fails }) => fails);
    const status = failing.length > 0 ? `FAIL: ${memberList(failing)}` : "pass";
    const places = like.map(({ index }) => index + 1).join(", ");
    const cells = [group.name, places, memberList(beams), ...itemAt(like, 0).cells, status];
    return failing.length > 0 ? { cells, emphasis: "failing" } : { cells };
  });
}

function steelCells(member: BeamMember, index: number): string[] {
  const { beam, steel } = member;
  const { clear, length, D } = itemAt(beam.spans, index);
  const bars = barsInBeamSpan(beam, steel.bars, index).filter((set) => worksInBeam(set, D));
  const named = (set: BeamBars): string => {
    const layer = set.face === "side" ? 0 : beamLayersOf(bars, set.face).findIndex((each) => each.includes(set));
    return `${countedBars([set], beam.materials.fy)}${layer > 0 ? ` L${layer + 1}` : ""}`;
  };
  const extent = ({ from, to }: BeamBars): string => {
    if (to >= clear[1]) return from > clear[0] ? `last ${mm(length - from)}` : "throughout";
    return from > clear[0] ? `from ${mm(from)} to ${mm(to)}` : `to ${mm(to)}`;
  };
  const of = (face: BeamBars["face"], role: BeamBars["role"]): BeamBars[] =>
    bars.filter((set) => set.face === face && set.role === role);
  const faceCells = (face: BeamBars["face"]): string[] => [
    countedBars(of(face, "through"), beam.materials.fy),
    of(face, "extra")
      .sort((a, b) => Math.max(a.from, 0) + Math.min(a.to, length) - Math.max(b.from, 0) - Math.min(b.to, length))
      .map((set) => `${named(set)} ${extent(set)}`)
      .join("; "),
  ];
  return [
    ...faceCells("top"),
    ...faceCells("bottom"),
    linkCell(member, index),
    endsCell(member, index, bars, named),
    remarksCell(member, index, bars),
  ];
}

function linkCell({ beam, steel }: BeamMember, index: number): string {
  const zones = itemAt(steel.links, index);
  return zones
    .map(({ dia, legs, spacing, from, to }, place) => {
      const isAsBefore = zones[place - 1]?.dia === dia && zones[place - 1]?.legs === legs;
      const named = `${legs === 2 ? "" : `${legs}-leg `}${spacedBars(dia, spacing, linkGrade(beam.materials, dia))}`;
      return `${isAsBefore ? spacing : named}${zones.length > 1 ? ` (${mm(to - from)})` : ""}`;
    })
    .join(", ");
}

/** The bars that stop in a support, or just beyond it in a span of another depth. */
function endsCell(
  { beam }: BeamMember,
  index: number,
  bars: readonly BeamBars[],
  named: (set: BeamBars) => string,
): string {
  const { clear, length } = itemAt(beam.spans, index);
  const ends = [0, 1].map((end) => {
    const next = beam.spans[index + 2 * end - 1];
    const [nearFace, farFace] =
      end === 0
        ? [-clear[0], next ? next.length - next.clear[1] : Infinity]
        : [clear[1] - length, next?.clear[0] ?? Infinity];
    const stopping = bars.flatMap((set) => {
      const past = end === 0 ? -set.from : set.to - length;
      if (past < nearFace || (next && past > farFace && worksInBeam(set, next.D))) return [];
      const bend = set.bends[end];
      const leg = bend ? ` ${bend.turns === "up" ? "↑" : "↓"}${mm(bend.leg)}` : "";
      return { face: set.face, reach: `${past < 0 ? "−" : "+"}${mm(Math.abs(past))}`, text: `${named(set)}${leg}` };
    });
    const usual = stopping[0]?.reach;
    const faces = [...groupBy(stopping, ({ face }) => face)].map(([face, sets]) => {
      const texts = sets.map(({ reach, text }) => (reach === usual ? text : `${text} (${reach})`));
      return `${face} ${face === "side" ? `bars (${sets[0]?.reach})` : texts.join(", ")}`;
    });
    return usual ? `${usual}: ${faces.join("; ")}` : "";
  });
  if (ends[0] !== "" && ends[0] === ends[1]) return `Both ${ends[0]}`;
  return ends.flatMap((text, end) => (text ? `${end === 0 ? "Start" : "End"} ${text}` : [])).join(". ");
}

function remarksCell({ beam, steel }: BeamMember, index: number, bars: readonly BeamBars[]): string {
  const { length } = itemAt(beam.spans, index);
  const { materials } = beam;
  const laps = bars.flatMap((set) =>
    set.laps
      .filter(({ from }) => from > 0 && from < length)
      .map(({ from, to }) => `Lap ${set.face} ${barName(set.dia, materials.fy)} from ${mm(from)} to ${mm(to)}`),
  );
  const hangers = itemAt(steel.hangers, index).map(
    ({ x, dia, counts }) => `Hangers ${counts.join(" + ")} ${barName(dia, linkGrade(materials, dia))} at ${mm(x)}`,
  );
  const sides = bars.filter(({ face }) => face === "side").map((set) => ({ ...set, count: set.count / 2 }));
  const sideBars = sides.length > 0 ? [`${countedBars(sides, materials.fy)} evenly down each side`] : [];
  return [...new Set(laps), ...hangers, ...sideBars].join("; ");
}
