import { neighbours, sum } from "@sariya/calc";
import { type LoadShape, totalLoad } from "@sariya/takedown";
import type { SpanForces } from "./actions.js";

/** Three-point Gauss quadrature, which is exact for a linear load times a cubic. */
const GAUSS = [
  { at: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0.5, weight: 8 / 18 },
  { at: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/** The effect of a load, given the effect of a unit load at `x`. */
function effectOf(load: LoadShape, influence: (x: number) => number): number {
  if ("force" in load) return load.force * influence(load.x);
  return sum(neighbours(load.profile), ([a, b]) =>
    sum(GAUSS, ({ at, weight }) => weight * (b.x - a.x) * (a.w + at * (b.w - a.w)) * influence(a.x + at * (b.x - a.x))),
  );
}

/** Hogging positive. */
export function fixedEndMoments(length: number, loads: readonly LoadShape[]): [number, number] {
  return [
    sum(loads, (load) => effectOf(load, (x) => (x * (length - x) ** 2) / length ** 2)),
    sum(loads, (load) => effectOf(load, (x) => (x ** 2 * (length - x)) / length ** 2)),
  ];
}

/** Upward positive. */
export function endReactions(length: number, { moments, loads }: SpanForces): [number, number] {
  const start = sum(loads, (load) => effectOf(load, (x) => 1 - x / length)) + (moments[0] - moments[1]) / length;
  return [start, sum(loads, totalLoad) - start];
}

export interface SectionOfSpan {
  /** Sagging positive. */
  moment: number;
  /** Upward on the part before the section. The two differ at a point load. */
  shearBefore: number;
  shearAfter: number;
}

/** The moment and shear anywhere along a span. */
export function diagramOf(length: number, forces: SpanForces): (x: number) => SectionOfSpan {
  const [reaction] = endReactions(length, forces);
  const points = forces.loads.filter((load) => "force" in load);
  const strips = forces.loads.flatMap((load) => ("profile" in load ? neighbours(load.profile) : []));
  return (x) => {
    let moment = reaction * x - forces.moments[0];
    let shear = reaction;
    let step = 0;
    for (const [a, b] of strips) {
      const loaded = Math.min(x, b.x) - a.x;
      if (loaded <= 0) continue;
      const rise = ((b.w - a.w) * loaded) / (b.x - a.x);
      shear -= (a.w + rise / 2) * loaded;
      moment -= a.w * loaded * (x - a.x - loaded / 2) + (rise / 2) * loaded * (x - a.x - (2 * loaded) / 3);
    }
    for (const point of points) {
      if (point.x === x) step += point.force;
      if (point.x >= x) continue;
      shear -= point.force;
      moment -= point.force * (x - point.x);
    }
    return { moment, shearBefore: shear, shearAfter: shear - step };
  };
}
