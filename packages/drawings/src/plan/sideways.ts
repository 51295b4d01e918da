import type { Point } from "@sariya/input";
import type { Drawing, Shape } from "../drawing.js";

const turned = ({ x, y }: Point): Point => ({ x: -y, y: x });

function turnedShape(shape: Shape): Shape {
  if (shape.kind === "text") return { ...shape, at: turned(shape.at), angle: (shape.angle ?? 0) + 90 };
  if (shape.kind === "circle") return { ...shape, centre: turned(shape.centre) };
  return { ...shape, points: shape.points.map(turned) };
}

/** A quarter turn anticlockwise, lettering and all, to be read with the sheet turned. */
export const sideways = (drawing: Drawing): Drawing => ({ ...drawing, shapes: drawing.shapes.map(turnedShape) });
