import type * as z from "zod";
import { beam } from "./beams.js";
import { entry, list } from "./fields.js";
import { pointLoad } from "./loads.js";
import type { Names } from "./names.js";
import { cantilever, slab } from "./slabs.js";

const entries = <Item extends z.ZodType>(item: Item, example: string, description: string) =>
  list(item, `Start each with a dash, as in \`- ${example}\`.`).default([]).describe(description);

export const plan = (names: Names) =>
  entry({
    beams: entries(beam(names), "{ along: grid }", "Beams. A later entry refines an earlier one."),
    slabs: entries(slab(names), "{ over: all, use: residential }", "Slabs over the panels that beams enclose."),
    cantilevers: entries(
      cantilever(names),
      "{ from: B/1, to: C/1, width: 1.2, use: balcony }",
      "Slabs that project from a beam.",
    ),
    loads: entries(pointLoad(names), "{ at: B/2, dead: 20 }", "Point loads on columns and beams."),
  });

export type GivenPlan = z.output<ReturnType<typeof plan>>;
