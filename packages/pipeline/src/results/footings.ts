import { lookUp } from "@sariya/calc";
import { type Design, type Footing, isSlopedPad, padEffectiveDepth, padPressure } from "@sariya/design";
import { type ColumnBar, columnBars } from "./columns.js";
import { figure, type MemberResult, memberResult, position } from "./member.js";

/** What a column brings to the underside of its pad, without the pad's weight. In kN and kN·m, in the pad's axes. */
export interface FootingForces {
  /** Its terms written out: "1.5 D + 1.5 L". */
  combination: string;
  /** Compression is positive. */
  P: number;
  /** Turns about x, and so tilts the pressure along y. */
  Mx: number;
  My: number;
  Vx: number;
  Vy: number;
}

/** One layer of bars, spread evenly from cover to cover. In mm. */
export interface FootingBars {
  face: "bottom" | "top";
  /** The axis that the bars lie along. */
  direction: "x" | "y";
  count: number;
  dia: number;
  /** From the opposite face, at the column. */
  d: number;
  /** The overall height of the leg turned up at each end; 0 for a straight bar. */
  leg: number;
}

/** An isolated pad, centred on its column. */
export interface FootingResult extends MemberResult {
  /** The marks of the columns on it. */
  columns: string[];
  /** A sloped pad is level for 75 mm round the column, and falls from there to its edge. */
  kind: "flat" | "sloped";
  /** Its centre, in m. */
  at: [number, number];
  /** Of its own x axis from the plan's, anticlockwise, in degrees. */
  angle: number;
  /** Along its own x and y, in mm. */
  size: [number, number];
  /** At the column, in mm. */
  depth: number;
  edgeDepth: number;
  /** The greatest at any corner in service, with the pad's weight, in kN/m². */
  pressure: number;
  /** The soil's net safe bearing pressure, which `pressure` may not exceed, in kN/m². */
  safePressure: number;
  /** Factored: the combinations at collapse, with the additional moments of a slender column that sways. */
  forces: FootingForces[];
  /** Unfactored: the combinations that size the pad. */
  serviceForces: FootingForces[];
  /** To the bars, in mm. */
  cover: number;
  bars: FootingBars[];
  /** They stand on the bottom bars and are of the column's steel. `foot` is the overall length of their outward feet, in mm. */
  starters: { bars: ColumnBar[]; foot: number };
}

const DIRECTIONS = ["x", "y"] as const;

function forcesOf(combinations: Footing["base"]["collapse"]): FootingForces[] {
  return combinations.map(({ name, forces: { P, Mx, My, Vx, Vy } }) => ({
    combination: name,
    P: figure(P, "kN"),
    Mx: figure(Mx, "kN m"),
    My: figure(My, "kN m"),
    Vx: figure(Vx, "kN"),
    Vy: figure(Vy, "kN"),
  }));
}

function barsOf({ base: { materials }, pad }: Footing): FootingBars[] {
  const { cover } = materials;
  const bottom = DIRECTIONS.map((direction): FootingBars => {
    const { count, dia, leg } = pad.bars[direction];
    return { face: "bottom", direction, count, dia, d: padEffectiveDepth(pad, cover, direction), leg };
  });
  if (!pad.faceBars) return bottom;
  const { dia, spacing } = pad.faceBars;
  const top = DIRECTIONS.map((direction): FootingBars => {
    const count = Math.ceil((pad.size[direction === "x" ? "y" : "x"] - 2 * cover - dia) / spacing) + 1;
    const d = pad.depth - cover - (direction === pad.lower ? 0.5 : 1.5) * dia;
    return { face: "top", direction, count, dia, d, leg: 0 };
  });
  return [...bottom, ...top];
}

/** In the order of the columns. */
export function footingResults({ actions, footings }: Design): FootingResult[] {
  const byColumn = new Map(footings.groups.flatMap(({ members }) => members.map((member) => [member.column, member])));
  return actions.loads.structure.columns.map((column) => {
    const footing = lookUp(byColumn, column.mark);
    const { mark, base, pad, starters } = footing;
    return {
      ...memberResult(lookUp(footings.outcomes, mark), base.materials),
      columns: [column.mark],
      kind: isSlopedPad(pad) ? "sloped" : "flat",
      at: position(footing.at),
      angle: footing.angle,
      size: [pad.size.x, pad.size.y],
      depth: pad.depth,
      edgeDepth: pad.edgeDepth,
      pressure: figure(padPressure(base, pad), "kN/m2"),
      safePressure: figure(base.soil.bearing, "kN/m2"),
      forces: forcesOf(base.collapse),
      serviceForces: forcesOf(base.service),
      cover: figure(base.materials.cover),
      bars: barsOf(footing),
      starters: { bars: columnBars(starters.bars), foot: starters.foot },
    };
  });
}
