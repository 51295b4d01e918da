import { itemAt, lookUp } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { AnalysisSettings } from "@sariya/input";
import { axisOf, type Run, type Structure } from "@sariya/planning";
import type { Loads } from "@sariya/takedown";
import type { SpanActions } from "../actions.js";
import { columnsAtJoint } from "../column/stretches.js";
import { type RunCases, reactionsOf, solveCases } from "./cases.js";
import { loadingOf } from "./loading.js";
import type { Frame } from "./methods.js";
import { allowedRedistribution, redistribute } from "./redistribution.js";
import { actionsOnSpan, momentsUnder, patternTerms, type RunCase, type RunTerms, supplementaryTerms } from "./spans.js";
import { beamStiffness } from "./stiffness.js";
import type { CarriedBeam, FrameWorking, Reaction } from "./working.js";

const { GRAVITY_FACTOR } = is456;

export interface RunAnalysis {
  working: FrameWorking;
  cases: RunCases;
  spans: SpanActions[];
  /** For each support. */
  reactions: Reaction[];
  /** For each support: what redistribution adds to its reaction with all spans loaded, over 1.5. */
  shifts: number[];
}

export function analyseRun(run: Run, carried: CarriedBeam[], loads: Loads): RunAnalysis {
  const { building } = loads.structure;
  const { minimumDead } = building.analysis;
  const frame = frameOf(run, loads.structure);
  const loading = run.spans.map(({ id }, index) => {
    const onSpan = carried.filter(({ span }) => span === index);
    return loadingOf(lookUp(loads.spans, id), onSpan, minimumDead);
  });
  const cases = solveCases(frame, loading, minimumDead);
  const { dead, live, unreducible, edgeStrips, patterns, innerJoints } = cases;

  const redistribution = allowedRedistribution(building);
  const elastic = [...patternTerms(cases, minimumDead), ...supplementaryTerms(frame, cases, minimumDead)];
  const changes = redistribution > 0 ? redistributionCases(run, elastic, redistribution) : [];
  const redistributed = changes.map((change, index): RunTerms => {
    const isChanged = change.moments.flat().some((moment) => moment !== 0);
    return isChanged ? [...itemAt(elastic, index), [GRAVITY_FACTOR, change]] : itemAt(elastic, index);
  });
  const shifts = changes.map(({ moments }) =>
    reactionsOf(
      frame,
      moments.map((ends) => ({ moments: ends, loads: [] })),
    ),
  );

  const reactionAt = (joint: number): Reaction => {
    const factored = patterns.flatMap(({ reactions }, index) => {
      const force = minimumDead * itemAt(dead.reactions, joint) + GRAVITY_FACTOR * itemAt(reactions, joint);
      return [force, force + GRAVITY_FACTOR * (shifts[index]?.[joint] ?? 0)];
    });
    return {
      dead: itemAt(dead.reactions, joint),
      live: itemAt(live.reactions, joint),
      unreducible: unreducible?.reactions[joint] ?? 0,
      most: Math.max(...factored),
      least: Math.min(...factored),
    };
  };
  return {
    working: {
      ...frame,
      loads: loading.map(({ listed }) => listed),
      carried,
      cases: [dead, live, edgeStrips, ...patterns, innerJoints].filter((each) => each !== undefined),
      redistribution,
    },
    cases,
    spans: run.spans.map((_, span) => actionsOnSpan(frame, span, { elastic, redistributed }, cases, carried)),
    reactions: run.supports.map((_, joint) => reactionAt(joint)),
    shifts: run.supports.map((_, joint) => shifts[0]?.[joint] ?? 0),
  };
}

function frameOf(run: Run, { building, columns }: Structure): Frame {
  const { analysis, levels } = building;
  const lift = levels.findIndex(({ name }) => name === run.level);
  const axis = axisOf(itemAt(run.spans, 0));
  return {
    run,
    method: methodFor(run, analysis),
    beams: run.spans.map((span) => beamStiffness(span, analysis.beamStiffness)),
    columns: run.supports.map((support) => {
      const column = support.kind === "column" && columns.find(({ mark }) => mark === support.column);
      return column ? columnsAtJoint(column, lift, axis, analysis.base) : { above: undefined, below: undefined };
    }),
  };
}

function methodFor({ supports }: Run, { gravity }: AnalysisSettings): Frame["method"] {
  const columns = supports.filter(({ kind }) => kind === "column").length;
  if (columns === 0) return "continuous-beam";
  // A bay can be cut out only between columns: nothing fixes a beam where it rests on another.
  return gravity === "bay-frame" && columns < supports.length ? "floor-frame" : gravity;
}

/** What redistribution does to each combination, as a case of end moments alone, which balances itself. */
function redistributionCases({ spans }: Run, elastic: readonly RunTerms[], percent: number): RunCase[] {
  const before = elastic.map((terms) => spans.map((_, span) => momentsUnder(terms, span)));
  return redistribute(before, percent).map((after, index) => ({
    name: `R${index + 1}`,
    description: "redistribution",
    moments: after.map(([start, end], span) => {
      const [elasticStart, elasticEnd] = itemAt(itemAt(before, index), span);
      return [(start - elasticStart) / GRAVITY_FACTOR, (end - elasticEnd) / GRAVITY_FACTOR];
    }),
    loads: spans.map(() => []),
  }));
}
