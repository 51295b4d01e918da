import { itemAt, lookUp, Sheet } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { Extent, Floor } from "@sariya/planning";
import type { Loads } from "@sariya/takedown";
import { bandsOf, endsOf, liesOn, oppositeEdge } from "./cuts.js";
import { analyseLine, casesInLine, counterweightCases } from "./one-way.js";
import { analyseLonePanel, edgeMoment, type LonePanel } from "./panel.js";
import type { BothEnds, LineWorking, PanelActions, Strip, StripCase, StripEnd } from "./strip.js";
import { type MomentBeyond, twoWayCases } from "./two-way.js";

/** A panel where a band crosses it. */
interface Crossing extends LonePanel {
  ends: BothEnds<StripEnd>;
}

/** The crossings of one band along `axis`, by the panel's id. */
interface Cut {
  axis: Axis;
  band: Extent;
  crossings: ReadonlyMap<string, Crossing>;
}

/** Lines already analysed, by their spans and loads, with the cases of each span. */
type Lines = Map<string, { working: LineWorking; cases: StripCase[][] }>;

/** By the panel's id. */
export function analyseSlabs(loads: Loads): ReadonlyMap<string, PanelActions> {
  const lines: Lines = new Map();
  return new Map(loads.structure.floors.flatMap((floor) => [...analyseFloor(loads, floor, lines)]));
}

function analyseFloor(loads: Loads, floor: Floor, lines: Lines): Map<string, PanelActions> {
  const panels = floor.panels.map((panel) => analyseLonePanel(Sheet.silent(), loads, floor, panel));
  const actions = new Map<string, PanelActions>(
    panels.map(({ panel, main, twoWay, cantilever }) => [
      panel.id,
      { main, strips: [], corners: twoWay?.corners ?? [], cantilever },
    ]),
  );
  for (const axis of ["x", "y"] as const) {
    for (const band of bandsOf(floor.panels, axis)) {
      const at = (band.from + band.to) / 2;
      const crossed = panels.filter(({ panel }) => liesOn(panel, axis, at));
      const crossings = new Map(
        crossed.map((lone) => [lone.panel.id, { ...lone, ends: endsOf(loads.structure, lone.panel, axis, at) }]),
      );
      for (const [id, strip] of stripsOf({ axis, band, crossings }, lines)) {
        const { strips } = lookUp(actions, id);
        const same = strips.find((other) => isSameStrip(strip, other));
        if (same) same.bands.push(band);
        else strips.push(strip);
      }
    }
  }
  return actions;
}

const isSameStrip = (a: Strip, b: Strip): boolean =>
  a.axis === b.axis &&
  a.line?.working === b.line?.working &&
  a.line?.span === b.line?.span &&
  a.ends.every(({ span, neighbour }, side) => span === b.ends[side]?.span && neighbour === b.ends[side]?.neighbour);

const spansAlong = ({ panel, main }: Crossing, axis: Axis): boolean => panel.kind === "one-way" && main === axis;

const beyond = ({ crossings }: Cut, { neighbour }: StripEnd): Crossing | undefined =>
  neighbour === undefined ? undefined : lookUp(crossings, neighbour);

function momentBeyond(cut: Cut, end: StripEnd): MomentBeyond {
  const other = beyond(cut, end);
  return {
    moment: other ? edgeMoment(other, cut.axis, oppositeEdge(end.edge)) : 0,
    isRoot: other?.cantilever !== undefined,
  };
}

/** Across its span, a one-way slab is bent by a cantilever alone: any other neighbour stands without its help. */
function broughtTo(cut: Cut, crossing: Crossing, side: 0 | 1): number {
  const { moment, isRoot } = momentBeyond(cut, crossing.ends[side]);
  const takesIt = spansAlong(crossing, cut.axis) ? !nextInLine(cut, crossing, side) : crossing.twoWay !== undefined;
  return isRoot || takesIt ? moment : 0;
}

function stripsOf(cut: Cut, lines: Lines): [id: string, Strip][] {
  const { axis, band } = cut;
  const entry = (crossing: Crossing, cases: StripCase[], line?: Strip["line"]): [string, Strip] => {
    const { panel, ends } = crossing;
    const brought = [broughtTo(cut, crossing, 0), broughtTo(cut, crossing, 1)] as const;
    return [panel.id, { axis, length: panel.size[axis], bands: [band], ends, cases, brought, line }];
  };
  return [...cut.crossings.values()].flatMap((crossing) => {
    if (!spansAlong(crossing, axis)) return [entry(crossing, casesOutsideLine(cut, crossing))];
    if (nextInLine(cut, crossing, 0)) return [];
    const line = [crossing];
    for (let next = nextInLine(cut, crossing, 1); next; next = nextInLine(cut, next, 1)) line.push(next);
    const { working, cases } = solveLine(cut, line, lines);
    return line.map((each, span) => entry(each, itemAt(cases, span), { working, span }));
  });
}

function nextInLine(cut: Cut, { ends }: Crossing, side: 0 | 1): Crossing | undefined {
  const other = beyond(cut, ends[side]);
  return other && spansAlong(other, cut.axis) ? other : undefined;
}

function solveLine(cut: Cut, line: readonly Crossing[], lines: Lines): { working: LineWorking; cases: StripCase[][] } {
  const spans = line.map(({ panel, loading: { dead, loaded, unloaded } }) => ({
    dead,
    live: panel.live,
    length: panel.size[cut.axis],
    thickness: panel.thickness,
    loaded,
    unloaded,
  }));
  // A two-way slab holds the end of the line by an unknown amount, up to full fixity or its own moment.
  const heldBy = (crossing: Crossing, side: 0 | 1): number => {
    const end = crossing.ends[side];
    const fixity = end.kind === "continuous" ? edgeMoment(crossing, cut.axis, end.edge) : 0;
    return Math.max(momentBeyond(cut, end).moment, fixity);
  };
  const held = [heldBy(itemAt(line, 0), 0), heldBy(itemAt(line, -1), 1)] as const;

  const key = JSON.stringify([spans, held]);
  if (!lines.has(key)) {
    const working = analyseLine(spans, held);
    lines.set(key, { working, cases: spans.map((_, span) => casesInLine(working, span)) });
  }
  return lookUp(lines, key);
}

function casesOutsideLine(cut: Cut, crossing: Crossing): StripCase[] {
  const { panel, main, loading, twoWay, cantilever, ends } = crossing;
  const { axis } = cut;
  if (cantilever && axis === main) return cantilever.cases;
  if (twoWay)
    return twoWayCases(panel, axis, twoWay, loading, [momentBeyond(cut, ends[0]), momentBeyond(cut, ends[1])]);
  const roots = [broughtTo(cut, crossing, 0), broughtTo(cut, crossing, 1)] as const;
  return counterweightCases(panel.size[axis], loading.unloaded, roots);
}
