import type { Exposure, Use } from "@sariya/codes";
import type { Place } from "./refusal.js";

/** A building file as read: in N and mm, with names resolved, defaults filled in, and entries in the file's order. */
export interface Building {
  project: Project;
  materials: Record<MemberKind, Materials>;
  soil: Soil;
  footings: { kind: "flat" | "sloped" };
  grid: Record<Axis, GridLine[]>;
  /** Bottom up. */
  levels: Level[];
  columns: ColumnEntry[];
  analysis: AnalysisSettings;
  /** Members share a group if their demands are within this fraction of the group's greatest. */
  groupingTolerance: number;
  /** What the file left out and was taken for it, in words for the design basis. */
  defaults: { key: string; value: string }[];
}

export type MemberKind = "slabs" | "beams" | "columns" | "footings";
export type Axis = "x" | "y";
export type Point = Readonly<Record<Axis, number>>;

/** A rectangle's sides in plan. */
export type Size = Readonly<Record<Axis, number>>;

export interface Section {
  b: number;
  D: number;
}

export interface Project {
  name: string;
  client?: string;
  location?: string;
  engineer?: string;
  date?: string;
}

export interface Materials {
  fck: number;
  fy: number;
  /** The grade of links and distribution bars: by diameter, and for any other diameter. */
  links: { byDiameter: Readonly<Record<number, number>>; otherwise: number };
  exposure: Exposure;
  /** To the outermost steel. */
  cover: number;
}

export const linkGrade = ({ links }: Materials, dia: number): number => links.byDiameter[dia] ?? links.otherwise;

export interface Soil {
  bearing: number;
  /** From the ground to the footings' underside. */
  depth: number;
  type?: "hard" | "medium" | "soft";
}

export interface GridLine {
  name: string;
  at: number;
}

export interface Level {
  name: string;
  /** The top of the slab, above ground. */
  at: number;
  stilts: boolean;
  /** Levels that name one plan share this object. */
  plan: Plan;
  place: Place;
}

export interface Wall {
  name: string;
  thickness: number;
  /** Without it, the wall stands up to the beam or slab above. */
  height?: number;
  density: number;
}

export interface ColumnEntry {
  /** `at: grid` is every crossing. */
  at: Point[];
  size?: Size;
  /** Each from the lift under that level upward, bottom up. */
  sizes?: { level: string; size: Size }[];
  mark?: string;
  /** Anticlockwise, in degrees. */
  angle?: number;
  from?: string;
  upTo?: string;
  place: Place;
}

export interface Plan {
  name: string;
  beams: BeamEntry[];
  slabs: SlabEntry[];
  cantilevers: CantileverEntry[];
  loads: PointLoadEntry[];
  place: Place;
}

export interface GivenLoad {
  dead: number;
  live: number;
  place: Place;
}

export interface PointLoadEntry extends GivenLoad {
  at: Point;
}

export interface BeamEntry {
  along: "grid" | "perimeter" | { from: Point; to: Point };
  size?: Section;
  mark?: string;
  wall?: Wall | "none";
  /** Line loads; with `at`, the distance from `from`, point loads. */
  loads: (GivenLoad & { at?: number })[];
  place: Place;
}

/** Fields are absent where the file leaves them out, since a later entry replaces only those that it gives. */
export interface SlabFields {
  use?: Use;
  live?: number;
  finish?: number;
  thickness?: number;
  sunk?: number;
  mark?: string;
  place: Place;
}

export interface SlabEntry extends SlabFields {
  /** A polygon; two opposite corners in the file become four. */
  over: "all" | Point[];
  span?: Axis | "both";
  open?: boolean;
}

export interface CantileverEntry extends SlabFields {
  from: Point;
  to: Point;
  width: number;
  wall?: Wall | "none";
}

export interface AnalysisSettings {
  gravity: "floor-frame" | "bay-frame" | "beam-column";
  /** In per cent. */
  redistribution: number;
  base: "fixed" | "pinned";
  bracing: "sway" | "braced";
  /** A number multiplies the rectangle of each span that carries a slab. */
  beamStiffness: "rectangular" | "flanged" | number;
  /** The factor on dead load in spans that a pattern leaves unloaded. */
  minimumDead: number;
}

/** A slab's finish where the file gives none: 1 kN/m². */
export const DEFAULT_FINISH = 1e-3;
