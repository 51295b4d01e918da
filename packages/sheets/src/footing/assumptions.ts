import { formatQuantity } from "@sariya/calc";
import { BACKFILL_DENSITY, baseFriction, PAD_LEDGE } from "@sariya/design";
import type { Building } from "@sariya/input";

export function footingAssumptions({ soil, footings }: Pick<Building, "soil" | "footings">): string[] {
  const sloped =
    `A sloped pad is level for ${PAD_LEDGE} mm round the column. Its width in compression is that of its top, and ` +
    "each shear acts on the concrete that its own section has above the bars.";
  return [
    "Each pad is rigid and centred on its column, so the soil pressure is a plane. No corner may lift in service.",
    "The safe bearing pressure is taken as net, over the weight of the soil that was there. The whole weight of the " +
      "pad is added to the column's load; backfill, and fill above the ground, are not. From a gross value, take off " +
      "the overburden first. Settlement is not checked.",
    `Against sliding and overturning the backfill over a pad counts at ${formatQuantity(BACKFILL_DENSITY, "kN/m3")}, ` +
      `with no passive pressure and no ground water. Friction under the pad is ${baseFriction(soil)}, ` +
      `${soil.type ? `for ${soil.type} soil` : "as for soft soil, since no type is given"}.`,
    "A pad is designed for the factored column forces alone, since its own weight goes straight to the soil. A slender " +
      "column that sways adds its additional moments, unreduced, at a fixed base. Minimum eccentricity is not added.",
    "Punching uses the effective depth of the upper layer. Punching and the starters take each moment at the pad's " +
      "top or at its underside, whichever is greater.",
    "At a column's foot the concrete bears on a rectangle, and the starters carry the rest of the force and the " +
      "moments elastically. They are anchored in full for tension if the load can leave the column's kern.",
    ...(footings.kind === "sloped" ? [sloped] : []),
  ];
}
