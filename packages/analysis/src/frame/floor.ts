import { itemAt } from "@sariya/calc";
import type { Floor, Run } from "@sariya/planning";
import { analyseRun, type RunAnalysis, type RunContext } from "./run.js";
import type { CarriedBeam, Reaction } from "./working.js";

/** In N. */
const SETTLED = 1e-6;
const MOST_PASSES = 200;
const NO_REACTION: Reaction = { dead: 0, live: 0, unreducible: 0, most: 0, least: 0 };

/**
 * Each run hands its reactions to the runs that carry it. One pass does it, unless long runs rest on one another at
 * different spans: then the passes go on until no reaction changes.
 */
export function analyseFloor({ runs, level }: Floor, context: RunContext): RunAnalysis[] {
  const analyses = new Map<string, RunAnalysis>();
  const carriedBy = ({ spans }: Run): CarriedBeam[] =>
    spans.flatMap(({ id, carries }, span) =>
      carries.map(({ run, name, x }) => {
        const analysis = analyses.get(run);
        const joint = analysis?.working.run.supports.findIndex((each) => each.kind === "beam" && each.span === id);
        return { run, name, span, x, ...(analysis?.reactions[joint ?? 0] ?? NO_REACTION) };
      }),
    );
  const isSettled = (run: Run): boolean => {
    const used = analyses.get(run.id)?.working.carried;
    return !!used && carriedBy(run).every((beam, index) => agree(beam, itemAt(used, index)));
  };

  for (let pass = 0; pass < MOST_PASSES; pass++) {
    for (const run of runs) if (!isSettled(run)) analyses.set(run.id, analyseRun(run, carriedBy(run), context));
    if (runs.every(isSettled)) return [...analyses.values()];
  }
  throw new Error(`The reactions between the beams of ${level.name} do not settle`);
}

const agree = (a: Reaction, b: Reaction): boolean =>
  (Object.keys(NO_REACTION) as (keyof Reaction)[]).every((key) => Math.abs(a[key] - b[key]) < SETTLED);
