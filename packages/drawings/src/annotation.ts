import type { Point } from "@sariya/input";
import { type Layer, type Shape, TEXT_SIZE } from "./drawing.js";

export const line = (layer: Layer, ...points: Point[]): Shape => ({ kind: "line", layer, points });

export function rectangle(layer: Layer, from: Point, to: Point, filled = false): Shape {
  return { kind: "polygon", layer, filled, points: [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }] };
}

export function label(text: string, at: Point, anchor: "start" | "middle" | "end" = "middle"): Shape {
  return { kind: "text", layer: "label", text, at, anchor };
}

/** A dimension line, `offset` mm of paper to the left of the way from `from` to `to`, with its text above it. */
export function dimension(from: Point, to: Point, offset: number, scale: number, text?: string): Shape[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const along = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  const moved = (point: Point, forward: number, left: number): Point => ({
    x: point.x + scale * (forward * along.x - left * along.y),
    y: point.y + scale * (forward * along.y + left * along.x),
  });
  const side = Math.sign(offset);
  const readsForward = along.x > 1e-9 || (along.x > -1e-9 && along.y > 0) ? 1 : -1;
  return [
    line("dimension", moved(from, 0, offset), moved(to, 0, offset)),
    ...[from, to].flatMap((end) => [
      line("dimension", moved(end, 0, side), moved(end, 0, offset + side)),
      line("dimension", moved(end, -0.6, offset - 0.6), moved(end, 0.6, offset + 0.6)),
    ]),
    {
      kind: "text",
      layer: "dimension",
      text: text ?? String(Math.round(length)),
      at: moved(from, length / scale / 2, offset + readsForward * 0.7 * TEXT_SIZE),
      angle: (Math.atan2(readsForward * along.y, readsForward * along.x) * 180) / Math.PI,
    },
  ];
}
