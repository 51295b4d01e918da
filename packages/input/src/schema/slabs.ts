import { formatQuantity } from "@sariya/calc";
import { is875, type Use } from "@sariya/codes";
import type * as z from "zod";
import type { CantileverEntry, SlabEntry } from "../building.js";
import { type Complain, choice, entry, flag, refined, words } from "./fields.js";
import { wall } from "./loads.js";
import { MEASURES, quantity } from "./measures.js";
import type { Names } from "./names.js";
import { checkEnds, point, region } from "./points.js";

const slabFields = {
  use: choice(Object.keys(is875.USES) as Use[])
    .optional()
    .describe("What the floor is used for, which gives its imposed load by IS 875-2."),
  live: quantity(MEASURES.floorLoad).optional().describe("The imposed load, in kN/m², in place of that of a `use`."),
  finish: quantity(MEASURES.floorLoad).optional().describe("Finishes and fill, in kN/m². Default: 1."),
  thickness: quantity(MEASURES.slabThickness).optional().describe("In mm. Left out, it is chosen."),
  sunk: quantity(MEASURES.sunk)
    .optional()
    .describe("How far its top is below the level, in mm. Fill goes in `finish`."),
  mark: words.optional().describe("The slab's mark."),
};

function checkImposed({ use, live }: { use?: Use; live?: number }, complain: Complain): void {
  if (use === undefined || live === undefined || live >= is875.USES[use].load - 1e-12) return;
  const least = formatQuantity(is875.USES[use].load, "kN/m2");
  complain(
    `IS 875-2 asks for at least ${least} for the use \`${use}\`.`,
    "Raise `live`, or give only one of the two.",
    "live",
  );
}

export function slab(names: Names): z.ZodType<Omit<SlabEntry, "place">> {
  const fields = entry({
    over: region(names).describe("`all`, two opposite corners, or a polygon: the panels whose centres it holds."),
    ...slabFields,
    span: choice(["x", "y", "both"])
      .optional()
      .describe("The direction in which it spans. Default: by its proportions."),
    open: flag.optional().describe("True for an opening: these panels have no slab."),
  });
  return refined(fields, (slab, complain) => {
    checkImposed(slab, complain);
    const idle = slab.open && Object.keys(slab).find((key) => key !== "over" && key !== "open");
    const hint = "Remove it; give any load on the beams about the opening.";
    if (idle) complain(`An opening has no slab, so \`${idle}\` would have no effect.`, hint, idle);
    return slab;
  });
}

export function cantilever(names: Names): z.ZodType<Omit<CantileverEntry, "wall" | "place"> & { wall?: string }> {
  const fields = entry({
    from: point(names).describe("One end of its root, on a beam."),
    to: point(names).describe("The other end of its root."),
    width: quantity(MEASURES.projection).describe("How far it projects outward, in m."),
    ...slabFields,
    wall: wall(names).optional().describe("The wall on its free edges, from `walls`."),
  });
  return refined(fields, (cantilever, complain) => {
    checkEnds(cantilever.from, cantilever.to, complain);
    checkImposed(cantilever, complain);
    return cantilever;
  });
}
