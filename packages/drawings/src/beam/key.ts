import { dimension, label, line, rectangle } from "../annotation.js";
import type { Drawing, Shape } from "../drawing.js";

/** In mm of paper, with the centre of the start support at x = 0 and the top of the beam at y = 0. */
const [SPAN, DEPTH, FACE] = [170, 15, 7];

const bar = (...points: [number, number][]): Shape => line("bar", ...points.map(([x, y]) => ({ x, y })));

const measure = (from: number, to: number, y: number, text: string): Shape[] =>
  dimension({ x: from, y }, { x: to, y }, y < 0 ? -2 : 2, 1, text);

/** A typical end span, which shows what the schedule's columns measure. */
export function beamScheduleKey(): Drawing {
  const [end, beyond, soffit] = [-FACE + 1.5, SPAN + FACE + 12, -DEPTH];
  const links = [
    8, 12, 16, 20, 24, 28, 32, 36, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 134, 138, 142, 146, 150, 154, 158, 162,
  ];
  const shapes: Shape[] = [
    ...[0, SPAN].flatMap((x) => [
      rectangle("hidden", { x: x - FACE, y: 3 }, { x: x + FACE, y: soffit - 3 }),
      line("grid", { x, y: 13 }, { x, y: soffit - 15 }),
    ]),
    ...[0, soffit].flatMap((y) => [
      line("concrete", { x: FACE, y }, { x: SPAN - FACE, y }),
      line("concrete", { x: SPAN + FACE, y }, { x: beyond, y }),
    ]),
    ...links.map((x) => line("link", { x, y: -1 }, { x, y: soffit + 1 })),
    bar([end, -11], [end, -1.5], [beyond, -1.5]),
    bar([end + 1.2, -11], [end + 1.2, -3], [45, -3]),
    bar([122, -3], [beyond, -3]),
    bar([end + 2.4, -7], [end + 2.4, soffit + 1.5], [beyond, soffit + 1.5]),
    bar([28, soffit + 3], [138, soffit + 3]),
    ...measure(0, SPAN, 9.5, "Length"),
    ...measure(0, 45, 3.5, "Extra: to"),
    ...measure(122, SPAN, 3.5, "Extra: last"),
    ...measure(FACE, 40, soffit - 3, "Links: first zone"),
    ...measure(40, 130, soffit - 3, "second zone"),
    ...measure(130, SPAN - FACE, soffit - 3, "third zone"),
    ...measure(0, 28, soffit - 8.5, "Extra: from"),
    ...measure(0, 138, soffit - 13, "to"),
    ...dimension({ x: end, y: -11 }, { x: end, y: -1.5 }, 4, 1, "leg"),
    label("Through bars", { x: beyond + 1.5, y: -1.5 }, "start"),
    label("Through bars", { x: beyond + 1.5, y: soffit + 1.5 }, "start"),
    label("Start", { x: 0, y: 15 }),
    label("End", { x: SPAN, y: 15 }),
  ];
  return { title: "How to read the beam schedule", scale: 1, shapes };
}
