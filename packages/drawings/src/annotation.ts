import { sum } from "@sariya/calc";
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

/** A generous estimate of a text's width on paper, in mm: enough to keep labels apart without knowing the font. */
export function textWidth(text: string, size: number = TEXT_SIZE): number {
  const widthOf = (character: string): number => {
    if (/[ .,:/()]/.test(character)) return 0.36;
    if (/[\da-ln-vx-z]/.test(character)) return 0.58;
    return /[MWmw@]/.test(character) ? 0.92 : 0.72;
  };
  return size * sum([...text], widthOf);
}

/** Moves labels of the given widths apart along a line, in order and as little as may be. Returns their centres. */
export function spreadApart(labels: readonly { at: number; width: number }[]): number[] {
  const clusters: { start: number; width: number; count: number }[] = [];
  for (const { at, width } of labels) {
    let cluster = { start: at - width / 2, width, count: 1 };
    for (let last = clusters.at(-1); last && last.start + last.width > cluster.start; last = clusters.at(-1)) {
      const count = last.count + cluster.count;
      const start = (last.start * last.count + (cluster.start - last.width) * cluster.count) / count;
      cluster = { start, width: last.width + cluster.width, count };
      clusters.pop();
    }
    clusters.push(cluster);
  }
  const widths = labels.map(({ width }) => width);
  return clusters.flatMap(({ start, count }) =>
    widths.splice(0, count).map((width, index, own) => start + sum(own.slice(0, index), Number) + width / 2),
  );
}
