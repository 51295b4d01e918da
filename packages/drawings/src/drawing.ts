import type { Point } from "@sariya/input";

/** What a shape stands for. Each output gives a layer its own pen. */
export type Layer =
  | "concrete"
  | "column"
  | "hidden"
  | "grid"
  | "bar"
  | "link"
  | "dimension"
  | "label"
  | "load"
  | "diagram"
  | "earlier"
  | "capacity"
  | "failing";

export type Shape = { layer: Layer } & (
  | { kind: "line"; points: Point[] }
  | { kind: "polygon"; points: Point[]; filled?: boolean }
  | { kind: "circle"; centre: Point; radius: number; filled?: boolean }
  | {
      kind: "text";
      text: string;
      /** Halfway up the text, at its `anchor` (the middle by default). */
      at: Point;
      anchor?: "start" | "middle" | "end";
      /** Anticlockwise, in degrees. */
      angle?: number;
      /** On paper, in mm; `TEXT_SIZE` by default. */
      size?: number;
    }
);

/** Shapes at full size, in mm, with y upward. A diagram is drawn in mm of paper, at a scale of 1. */
export interface Drawing {
  title: string;
  /** mm of building to one mm of paper. */
  scale: number;
  shapes: Shape[];
}

/** The font size of a label on paper, in mm. A character is about 0.55 of this wide. */
export const TEXT_SIZE = 2.4;

/** The room for drawings across an upright A4 page, in mm. A wider drawing is shrunk to fit. */
export const PAGE_WIDTH = 178;
