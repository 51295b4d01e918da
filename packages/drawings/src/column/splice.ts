import type { Point } from "@sariya/input";
import { dimension, label, line } from "../annotation.js";
import type { Drawing, Shape } from "../drawing.js";

/** In mm of paper, with the floor at y = 0 and the column's centre line at x = 0. */
const SPLICE = { half: 7, cover: 1.5, beam: 9, wing: 8, lap: 14, below: 20, above: 21, pitch: 4, side: 1 };

const at = (x: number, y: number): Point => ({ x, y });

const bothSides = (shapes: (side: number) => Shape[]): Shape[] => [-1, 1].flatMap(shapes);

/** The column through a floor, with the upper lift's faces set back by `step`. */
function joint(step: number): Shape[] {
  const { half, cover, beam, wing, below, above, pitch } = SPLICE;
  const ties = Array.from({ length: Math.floor((below + above) / pitch) }, (_, tie) => {
    const y = -below + pitch * (tie + 0.5) - 0.5;
    const reach = half - cover + 0.4 - (y > 0 ? step : 0);
    return line("link", at(-reach, y), at(reach, y));
  });
  return [
    ...bothSides((side) => [
      line("concrete", at(side * half, -below), at(side * half, -beam), at(side * (half + wing), -beam)),
      line("concrete", at(side * (half - step), above), at(side * (half - step), 0), at(side * (half + wing), 0)),
    ]),
    ...ties,
  ];
}

const lapDimension = (x: number): Shape[] => dimension(at(x, 0), at(x, SPLICE.lap), 3, 1, "lap");

function crankedSplice(): Drawing {
  const { half, cover, beam, wing, lap, below, above, side: beside } = SPLICE;
  const bar = half - cover;
  return {
    title: "Lap with cranked bars",
    scale: 1,
    shapes: [
      ...joint(0),
      ...bothSides((side) => [
        line(
          "bar",
          at(side * bar, -below),
          at(side * bar, 1 - beam),
          at(side * (bar - beside), -1),
          at(side * (bar - beside), lap),
        ),
        line("bar", at(side * bar, 0), at(side * bar, above)),
      ]),
      ...[0.6, 1.4].map((rise) => line("link", at(-bar - 0.4, rise - beam), at(bar + 0.4, rise - beam))),
      ...lapDimension(-half),
      label("floor", at(half + wing + 1, 0), "start"),
      label("ties at crank", at(half + 1.5, 2 - beam), "start"),
    ],
  };
}

function dowelledSplice(): Drawing {
  const { half, cover, beam, lap, below, above, side: beside } = SPLICE;
  const [step, bar, depth] = [2.5, half - cover, below - 3];
  const dowel = bar - step - beside;
  return {
    title: "Lap with dowels",
    scale: 1,
    shapes: [
      ...joint(step),
      ...bothSides((side) => [
        line("bar", at(side * bar, -below), at(side * bar, -1.2), at(side * (half + 6), -1.2)),
        line("bar", at(side * dowel, -depth), at(side * dowel, lap)),
        line("bar", at(side * (bar - step), 0), at(side * (bar - step), above)),
      ]),
      ...lapDimension(step - half),
      ...dimension(at(-half - SPLICE.wing, -depth), at(-half - SPLICE.wing, 0), 2, 1, "anchorage"),
      label("soffit", at(half + SPLICE.wing + 1, -beam), "start"),
    ],
  };
}

/** What the schedule's words mean at a floor. Not to scale. */
export const typicalColumnSplices = (hasDowels: boolean): Drawing[] =>
  hasDowels ? [crankedSplice(), dowelledSplice()] : [crankedSplice()];
