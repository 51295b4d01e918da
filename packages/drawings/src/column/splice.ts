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

/** The legs from opposite faces lie side by side, and are drawn one under the other. */
const legAt = (side: number): number => -2 - 0.5 * side;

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
          at(side * bar, -beam),
          at(side * (bar - beside), 0),
          at(side * (bar - beside), lap),
        ),
        line("bar", at(side * bar, 0), at(side * bar, above)),
      ]),
      ...[0.6, 1.4].map((rise) => line("link", at(-bar - 0.4, rise - beam), at(bar + 0.4, rise - beam))),
      ...lapDimension(-half),
      ...dimension(at(-half - wing, -beam), at(-half - wing, 0), 2, 1, "crank"),
      label("floor", at(half + wing + 1, 0), "start"),
      label("ties at crank", at(half + 1.5, 2 - beam), "start"),
    ],
  };
}

function dowelledSplice(): Drawing {
  const { half, cover, beam, lap, below, above, side: beside } = SPLICE;
  const [step, bar, depth] = [2.5, half - cover, lap];
  const dowel = bar - step - beside;
  return {
    title: "Lap with dowels",
    scale: 1,
    shapes: [
      ...joint(step),
      ...bothSides((side) => [
        line("bar", at(side * bar, -below), at(side * bar, legAt(side)), at(-side * (half + 5), legAt(side))),
        line("bar", at(side * dowel, -depth), at(side * dowel, lap)),
        line("bar", at(side * (bar - step), 0), at(side * (bar - step), above)),
      ]),
      ...lapDimension(step - half),
      ...dimension(at(-half - SPLICE.wing, -depth), at(-half - SPLICE.wing, 0), 2, 1, "lap"),
      label("soffit", at(half + SPLICE.wing + 1, -beam), "start"),
    ],
  };
}

/** At an edge column, where every leg turns the same way. */
function bentEnds(): Drawing {
  const { half, cover, beam, below, pitch } = SPLICE;
  const [bar, leg, end] = [half - cover, 16, half + 18];
  const ties = Array.from({ length: below / pitch - 1 }, (_, tie) => -below + pitch * (tie + 0.5));
  return {
    title: "Bars bent over at the top",
    scale: 1,
    shapes: [
      line("concrete", at(-half, -below), at(-half, 0), at(end, 0)),
      line("concrete", at(half, -below), at(half, -beam), at(end, -beam)),
      ...ties.map((y) => line("link", at(-bar - 0.4, y), at(bar + 0.4, y))),
      ...bothSides((side) => [
        line("bar", at(side * bar, -below), at(side * bar, legAt(side)), at(side * bar + leg, legAt(side))),
      ]),
      ...dimension(at(-bar, 0), at(leg - bar, 0), 2.5, 1, "leg"),
      label("floor", at(end + 1, 0), "start"),
      label("beam", at(half + 10, 2.5 - beam)),
    ],
  };
}

/** What the schedule's words mean at a floor. Not to scale. */
export const typicalColumnSplices = (hasDowels: boolean): Drawing[] => [
  crankedSplice(),
  ...(hasDowels ? [dowelledSplice()] : []),
  bentEnds(),
];
