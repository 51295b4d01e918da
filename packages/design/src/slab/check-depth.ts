import type { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";
import { across } from "@sariya/planning";
import { edgeName, type ReinforcedSlab, SIDES, type SlabBars, THICKEN } from "./slab.js";

const largest = (bars: readonly (SlabBars | undefined)[]): number => Math.max(0, ...bars.map((set) => set?.dia ?? 0));

/** The largest bar in each of the four layers. Corner meshes and distribution bars lie in the layers of their direction. */
function layersOf({ main, strips, cornerBars, distribution }: ReinforcedSlab): number[] {
  const along = (axis: Axis): ReinforcedSlab["strips"] => strips.filter((strip) => strip.axis === axis);
  return [main, across(main)].flatMap((axis) => [
    largest([...along(axis).map(({ bottom }) => bottom), ...cornerBars]),
    largest([...along(axis).flatMap(({ top }) => top), ...cornerBars, distribution]),
  ]);
}

/** The slab holds both its meshes with their covers, and concrete can pass between them. */
export function checkRoomForMeshes(sheet: Sheet, slab: ReinforcedSlab): void {
  const { cover } = slab.materials;
  const layers = layersOf(slab);
  const gap = is456.beamLeastLayerGap(Math.max(...layers));
  sheet.check({
    title: "Thickness for two covers, four layers and a gap",
    clause: "IS 456 26.4, 26.3.2(c)",
    kind: "rule",
    demand: layers.reduce((total, dia) => total + dia, 2 * cover + gap),
    capacity: slab.thickness,
    unit: "mm",
    where: `2 × ${cover} + ${layers.join(" + ")} + ${gap}`,
    remedy: THICKEN,
  });
}

/** Bars are anchored in a beam only if it reaches down to the slab's soffit. */
export function checkWithinBeams(sheet: Sheet, { strips, sunk, thickness }: ReinforcedSlab): void {
  const soffit = sunk + thickness;
  for (const strip of strips) {
    for (const side of SIDES) {
      const { beamDepth } = strip.ends[side];
      if (beamDepth === undefined) continue;
      sheet.check({
        title: "Soffit of the slab within its beam",
        clause: "IS 456 26.2.3.3",
        kind: "rule",
        demand: soffit,
        capacity: beamDepth,
        unit: "mm",
        where: edgeName(strip, side),
        remedy: `Make the beam at least ${Math.ceil(soffit)} mm deep.`,
      });
    }
  }
}
