import type { Combination, SectionForces } from "@sariya/analysis";
import type { Axis, Building, Materials, Point, Size, Soil } from "@sariya/input";
import type { LiftReinforcement } from "../column/index.js";

export type BaseCombination = Combination<SectionForces>;

export type PadKind = Building["footings"]["kind"];

/** All that a pad must serve. Everything is in the column's own axes. */
export interface ColumnBase {
  column: { size: Size; fck: number; fy: number; bars: LiftReinforcement["bars"] };
  materials: Materials;
  soil: Soil;
  /** From the pad's underside to the ground, or to the soffit of the lowest beams if that is lower. */
  headroom: number;
  /** At the pad's underside, without its weight. */
  dead: SectionForces;
  service: BaseCombination[];
  collapse: BaseCombination[];
}

/** A pad is centred on its column. It is sloped if its edge is thinner than its middle. */
export interface PadShape {
  size: Size;
  depth: number;
  edgeDepth: number;
}

/** Bars spread evenly from cover to cover. */
export interface PadBars {
  count: number;
  dia: number;
  /** The overall height of the leg turned up at each end; 0 for a straight bar. */
  leg: number;
}

export interface Pad extends PadShape {
  /** The bottom mesh, by the axis that the bars lie along. */
  bars: Record<Axis, PadBars>;
  /** The layer that is placed first. */
  lower: Axis;
  /** Each way in the top and the sides of a thick pad. */
  faceBars?: { dia: number; spacing: number };
}

/** They stand on the mesh, and go up unbroken as the bars of the column's lowest lift. */
export interface Starters {
  /** From the column's centre. */
  bars: LiftReinforcement["bars"];
  /** The overall length of the foot, which turns outward. */
  foot: number;
}

/** Where a pad lies in plan. */
export interface Footprint {
  mark: string;
  at: Point;
  /** Of its own x axis from the plan's, anticlockwise, in degrees. */
  angle: number;
  size: Size;
}

/** What the check sees. */
export interface FootingInput {
  base: ColumnBase;
  pad: Pad;
  starters: Starters;
  /** Where it stands among the other pads; absent for a pad on its own. */
  site?: { at: Point; angle: number; neighbours: Footprint[] };
}
