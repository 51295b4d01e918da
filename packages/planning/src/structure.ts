import type { Use } from "@sariya/codes";
import type { Axis, Building, Level, Place, Point, Section, Size, Wall } from "@sariya/input";

/** The members of a building, sized, and what each rests on. Members refer to each other by `id`, never by mark. */
export interface Structure {
  building: Building;
  /** One for each level, bottom up. */
  floors: Floor[];
  columns: Column[];
  spans: ReadonlyMap<string, Span>;
  panels: ReadonlyMap<string, Panel>;
}

export interface Floor {
  level: Level;
  /** In the order in which they bear: a carried run comes before its carrier. */
  runs: Run[];
  panels: Panel[];
  /** Faces that beams enclose and no slab covers. */
  openings: Point[][];
  /** Those of the openings that the file does not ask for: no slab's region selects them. */
  unselected: Point[][];
  /** Given loads that stand straight on a column. */
  columnLoads: (GivenForce & { column: string })[];
}

export interface Member {
  /** Unique in the building. */
  id: string;
  /** Unique in its level. */
  mark: string;
  /** The level's name. */
  level: string;
  /** Present if the file gives no size. Members with one key are given one size, and grow together. */
  sizeKey?: string;
}

/** Spans in line, continuous over their supports, running towards +x or +y. */
export interface Run {
  id: string;
  /** Its spans' marks: "B1-B3". */
  name: string;
  level: string;
  spans: Span[];
  /** One more than the spans. */
  supports: Support[];
}

export type Support = {
  at: Point;
  /** Along the run. */
  width: number;
} & (
  | { kind: "column"; column: string /** Across the run. */; breadth: number }
  | { kind: "beam"; span: string /** Along the carrier. */; x: number }
);

/** A stretch of a member, as distances from its start. */
export interface Extent {
  from: number;
  to: number;
}

export interface GivenForce {
  dead: number;
  live: number;
}

/** A beam between two supports. `x` runs from the centre of the first to the centre of the second. */
export interface Span extends Member, Section {
  from: Point;
  to: Point;
  length: number;
  /** `x` at the faces of the supports. */
  clear: readonly [number, number];
  /** Present if a slab is level with the beam's top along its whole length, on one side (L) or both (T). */
  flange?: Flange;
  /** The slabs beside it. */
  slabs: (Extent & { panel: string; bears: boolean })[];
  /** The beams that rest on it. */
  carries: (Section & { x: number; run: string; name: string })[];
  walls: (Extent & { wall: Wall; place: Place })[];
  lineLoads: (Extent & GivenForce)[];
  pointLoads: (GivenForce & { x: number })[];
}

export interface Flange {
  shape: "T" | "L";
  /** Of the thinnest slab. */
  thickness: number;
  /** The web, and half the clear distance to the next beam on each flanged side. */
  available: number;
  /** The distance between points of zero moment. */
  l0: number;
}

export interface Panel extends Member {
  kind: "one-way" | "two-way" | "cantilever";
  /** The direction of the main bars. */
  spanning: Axis | "both";
  /** On the beams' centre lines, anticlockwise from the corner with the least x and y. */
  outline: Point[];
  size: Size;
  /** From each corner of the outline to the next: south, east, north, west. */
  edges: Edge[];
  thickness: number;
  sunk: number;
  finish: number;
  live: number;
  use?: Use;
  /** On a cantilever's free edges. */
  wall?: Wall;
  place: Place;
}

export interface Edge {
  from: Point;
  to: Point;
  /** `bearing`: the slab hands load to the beams here. `idle`: it spans along them. `free`: there is no beam. */
  support: "bearing" | "idle" | "free";
  /** The whole edge meets level slabs that can take its moment: not cantilevers, nor one-way slabs spanning along it. */
  continuous: boolean;
  /** They cover the edge, measured from its `from`. */
  parts: EdgePart[];
}

export interface EdgePart extends Extent {
  /** The beam below. */
  span?: string;
  /** The slab beyond, if it is level with this one. */
  neighbour?: string;
}

export interface Column {
  /** Unique in the building, and its id. */
  mark: string;
  at: Point;
  /** Of its own x axis from the plan's, anticlockwise, in degrees. A quarter turn is taken into `size` instead. */
  angle: number;
  /** Bottom up, from the footing's underside. */
  lifts: Lift[];
}

/** A column from one level to the next. `level` names its top. */
export interface Lift extends Member {
  size: Size;
  /** Above ground. */
  bottom: number;
  top: number;
  /** The spans that meet its top, by the axis they lie along. */
  beams: Record<Axis, string[]>;
  /** The thickness of the thinnest slab that touches its top, if any does. */
  slab?: number;
  /** A name for the connected slabs that its top moves with along each axis, if it moves with any. */
  diaphragm: Record<Axis, string | undefined>;
}

/** A request for the next larger size: a slab's or beam's `depth`, a beam's `width`, or a column's side along `x` or `y`. */
export interface Growth {
  sizeKey: string;
  by: "depth" | "width" | Axis;
}
