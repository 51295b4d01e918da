import { itemAt, remembered } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { type LoadShape, scaledLoad } from "@sariya/takedown";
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
  sway?: SolvedCase;
}

export function solveCases(frame: Frame, loading: readonly Loading[], minimumDead: number): RunCases {
  // The patterns use each span's two lists of loads again and again.
  const spans = frame.run.spans.map(({ length }) =>
    remembered((loads: LoadShape[]) => ({
      fixed: fixedEndMoments(length, loads),
      simple: endReactions(length, { moments: [0, 0], loads }),
    })),
  );
  const solved = (name: string, description: string, loads: LoadShape[][], method = solve): SolvedCase => {
    const effects = spans.map((under, span) => under(itemAt(loads, span)));
    const fixed = effects.map((effect) => effect.fixed);
    const { moments, columnMoments, parts } = method(frame, fixed);
    const reactions = reactionsTo(frame, moments).map(
      (force, joint) => force + (effects[joint - 1]?.simple[1] ?? 0) + (effects[joint]?.simple[0] ?? 0),
    );
    return { name, description, loads, fixedEndMoments: fixed, moments, columnMoments, reactions, parts };
  };
  const of = (kind: keyof Loading): LoadShape[][] => loading.map((span) => span[kind]);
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

export function swayCase(frame: Frame, { spans, columns }: RunSway): SolvedCase {
  return {
    name: "S",
    description: "sway of the whole building",
    loads: spans.map(() => []),
    fixedEndMoments: spans.map(() => [0, 0]),
    moments: spans,
    columnMoments: columns,
    reactions: reactionsTo(frame, spans),
    parts: [],
  };
}

/** The moments that sway gives a run, in the form of any other case's. */
export interface RunSway {
  spans: FrameCase["moments"];
  columns: FrameCase["columnMoments"];
}

/** What end moments alone give at each support, upward. */
export function reactionsTo({ run }: Frame, moments: FrameCase["moments"]): number[] {
  const shears = moments.map(([start, end], span) => (start - end) / itemAt(run.spans, span).length);
  return run.supports.map((_, joint) => (shears[joint] ?? 0) - (shears[joint - 1] ?? 0));
}
