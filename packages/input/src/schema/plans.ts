import { formatQuantity } from "@sariya/calc";
import { is875 } from "@sariya/codes";
import type * as z from "zod";
import type { BeamEntry, Point } from "../building.js";
import { isKeyed } from "../text/tree.js";
import {
  asOption,
  type Complain,
  choice,
  either,
  entry,
  flag,
  list,
  NUMBER_OR_TEXT,
  refined,
  scalar,
  words,
} from "./fields.js";
import { MEASURES, type Measure, quantity, sides } from "./measures.js";
import { type Names, readName } from "./names.js";
import { NO_GRID, point, region, samePoint } from "./points.js";

const wall = (names: Names): z.ZodType<string> =>
  scalar(NUMBER_OR_TEXT, "Name one of the `walls`, or write none.", (text, complain) =>
    asOption(text) === "none" ? "none" : readName(text, "wall", names, complain),
  );

function deadAndLive<Load extends { dead?: number; live?: number }>(load: Load, complain: Complain) {
  if (load.dead === undefined && load.live === undefined)
    complain("This load has no value.", "Give `dead`, `live` or both.");
  return { ...load, dead: load.dead ?? 0, live: load.live ?? 0 };
}

const loadFields = (measure: Measure, unit: string) => ({
  dead: quantity(measure).optional().describe(`Dead load, unfactored, in ${unit}.`),
  live: quantity(measure).optional().describe(`Imposed load, unfactored, in ${unit}.`),
});

const pointLoadOnBeam = entry({
  at: quantity(MEASURES.alongBeam).describe("Makes it a point load, this many m from the beam's `from`."),
  ...loadFields(MEASURES.pointLoad, "kN"),
});

const lineLoadOnBeam = entry(loadFields(MEASURES.lineLoad, "kN/m"), ["at"]);

/** Its units depend on whether it has an `at`. */
const beamLoad: z.ZodType<{ dead: number; live: number; at?: number }> = refined(
  either((tree) => isKeyed(tree) && "at" in tree, pointLoadOnBeam, lineLoadOnBeam),
  deadAndLive,
);

function checkEnds(from: Point, to: Point, complain: Complain): void {
  if (samePoint(from, to)) complain("`from` and `to` are the same point.", "Give the two ends.", "to");
}

function beam(names: Names) {
  const fields = entry({
    along: choice(["grid", "perimeter"])
      .optional()
      .describe("`grid` joins neighbouring columns on each grid line; `perimeter` names the outermost beams so far."),
    from: point(names).optional().describe("One end. Along a beam listed earlier, the entry refines that stretch."),
    to: point(names).optional().describe("The other end."),
    size: refined(sides, ([b, D]) => ({ b, D }))
      .optional()
      .describe("Width by overall depth, in mm: 230x450. Left out, it is chosen."),
    mark: words.optional().describe("The beam's mark."),
    wall: wall(names).optional().describe("The wall that stands on it, from `walls`; `none` clears an earlier one."),
    loads: list(beamLoad, "Write it as [{ dead: 5, live: 2 }].").default([]).describe("Line loads and point loads."),
  });

  return refined(fields, ({ along, from, to, ...beam }, complain) => {
    const placed = (where: BeamEntry["along"]) => ({ ...beam, along: where });
    const hint = "Give either `along`, or both `from` and `to`.";
    if (along) {
      if (from || to) complain("The beam is placed twice.", hint, from ? "from" : "to");
      if (along === "grid" && names.grid.x?.length === 0) complain(...NO_GRID, "along");
      if (beam.mark !== undefined)
        complain(`One mark cannot name every beam along the ${along}.`, "Mark a beam by its `from` and `to`.", "mark");
      for (const [index, { at }] of beam.loads.entries()) {
        if (at !== undefined)
          complain(
            "`at` is measured from `from`, which this beam lacks.",
            "Give the load in an entry with `from` and `to`.",
            "loads",
            index,
            "at",
          );
      }
      return placed(along);
    }
    if (!from || !to) return complain(`The beam has no ${from ? "`to`" : to ? "`from`" : "position"}.`, hint);
    checkEnds(from, to, complain);
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    for (const [index, { at = 0 }] of beam.loads.entries()) {
      if (at > length + 0.5) {
        complain(
          `The load lies beyond the beam, which is ${formatQuantity(length, "m")} long.`,
          "`at` is the distance from `from`, in m.",
          "loads",
          index,
          "at",
        );
      }
    }
    return placed({ from, to });
  });
}

const slabFields = {
  use: choice(Object.keys(is875.USES) as is875.Use[])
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

function checkImposed({ use, live }: { use?: is875.Use; live?: number }, complain: Complain): void {
  if (use === undefined || live === undefined || live >= is875.USES[use].load - 1e-12) return;
  const least = formatQuantity(is875.USES[use].load, "kN/m2");
  complain(
    `IS 875-2 asks for at least ${least} for the use \`${use}\`.`,
    "Raise `live`, or give only one of the two.",
    "live",
  );
}

function slab(names: Names) {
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
    if (idle)
      complain(
        `An opening has no slab, so \`${idle}\` would have no effect.`,
        "Remove it; give any load on the beams about the opening.",
        idle,
      );
    return slab;
  });
}

function cantilever(names: Names) {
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

const pointLoad = (names: Names) =>
  refined(
    entry({ at: point(names).describe("A point on a column or a beam."), ...loadFields(MEASURES.pointLoad, "kN") }),
    deadAndLive,
  );

export const plan = (names: Names) =>
  entry({
    beams: list(beam(names), "Start each with a dash, as in `- { along: grid }`.")
      .default([])
      .describe("Beams. A later entry refines an earlier one."),
    slabs: list(slab(names), "Start each with a dash, as in `- { over: all, use: residential }`.")
      .default([])
      .describe("Slabs over the panels that beams enclose. A later entry refines an earlier one."),
    cantilevers: list(
      cantilever(names),
      "Start each with a dash, as in `- { from: B/1, to: C/1, width: 1.2, use: balcony }`.",
    )
      .default([])
      .describe("Slabs that project from a beam."),
    loads: list(pointLoad(names), "Start each with a dash, as in `- { at: B/2, dead: 20 }`.")
      .default([])
      .describe("Point loads on columns and beams."),
  });

export type GivenPlan = z.output<ReturnType<typeof plan>>;
