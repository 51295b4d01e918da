import { create, type MathJsInstance, unitDependencies } from "mathjs";

let units: MathJsInstance | undefined;

/** How many of `inner` make one `unit`. The bundle keeps this file apart, and loads it when a unit is first written. */
export function sizeIn(unit: string, inner: string): number {
  units ??= create({ unitDependencies } as Parameters<typeof create>[0]);
  return units.unit(1, unit).toNumber(inner);
}
