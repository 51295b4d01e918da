import { itemAt } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { type LoadShape, scaledLoad } from "@sariya/takedown";
import type { SpanForces } from "../actions.js";
import { patternsFor } from "../patterns.js";
import { endReactions, fixedEndMoments } from "../statics.js";
import type { Loading } from "./loading.js";
import { byJoints, type Frame, solve } from "./methods.js";
import type { FrameCase } from "./working.js";

export interface SolvedCase extends FrameCase {
  /** For each span. */
  loads: LoadShape[][];
}

export interface RunCases {
  dead: SolvedCase;
  live: SolvedCase;
  /** For its reactions only. */
  unreducible?: SolvedCase;
  edgeStrips?: SolvedCase;
  /** The first loads all spans. */
  patterns: SolvedCase[];
  innerJoints?: SolvedCase;
}

export function solveCases(frame: Frame, loading: readonly Loading[], minimumDead: number): RunCases {
  const solved = (name: string, description: string, loads: LoadShape[][], method = solve): SolvedCase => {
    const fixed = frame.run.spans.map(({ length }, span) => fixedEndMoments(length, itemAt(loads, span)));
    const solution = method(frame, fixed);
    const forces = solution.moments.map((moments, span) => ({ moments, loads: itemAt(loads, span) }));
    return { name, description, loads, fixedEndMoments: fixed, ...solution, reactions: reactionsOf(frame, forces) };
  };
  const of = (kind: Exclude<keyof Loading, "listed">): LoadShape[][] => loading.map((span) => span[kind]);
  const ifAny = (name: string, description: string, loads: LoadShape[][]): SolvedCase | undefined =>
    loads.flat().length > 0 ? solved(name, description, loads) : undefined;
  const wholeLoad = ({ dead, loaded, edgeStrips }: Loading): LoadShape[] => [
    ...dead.map((load) => scaledLoad(load, minimumDead / is456.GRAVITY_FACTOR)),
    ...loaded,
    ...edgeStrips,
  ];

  return {
    dead: solved("D", "dead load", of("dead")),
    live: solved("L", "imposed load on all spans", of("live")),
    unreducible: ifAny("U", "imposed load that takes no reduction", of("unreducible")),
    edgeStrips: ifAny("E", "edge strips of one-way slabs", of("edgeStrips")),
    patterns: patternsFor(loading.length).map(({ description, loaded }, index) =>
      solved(
        `P${index + 1}`,
        description,
        loading.map((span, at) => (loaded[at] ? span.loaded : span.unloaded)),
      ),
    ),
    innerJoints:
      frame.method === "bay-frame" && loading.length > 1
        ? solved("J", "each inner joint alone, under the whole load", loading.map(wholeLoad), byJoints)
        : undefined,
  };
}

/** At each support, upward. */
export function reactionsOf({ run }: Frame, forces: readonly SpanForces[]): number[] {
  const ends = run.spans.map(({ length }, span) => endReactions(length, itemAt(forces, span)));
  return run.supports.map((_, joint) => (ends[joint - 1]?.[1] ?? 0) + (ends[joint]?.[0] ?? 0));
}
