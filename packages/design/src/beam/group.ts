import { itemAt, lookUp, Sheet, sum } from "@sariya/calc";
import { type Verdict, verdictOf } from "../verdict.js";
import { type BeamFindings, checkBeam } from "./check/index.js";
import { REMEDY } from "./check/requirement.js";
import { chooseBeamSteel, LAST_EFFORTS, USUAL_EFFORTS } from "./choose/index.js";
import { areIdentical, demandsOf, shapeOf, worstOf } from "./likeness.js";
import { mirroredRun, mirroredSteel } from "./mirror.js";
import type { BeamRun } from "./run.js";
import type { BeamSteel } from "./steel.js";

/** A run, and the same run facing the way that it shares with its mirror image. */
export interface FacedRun {
  own: BeamRun;
  faced: BeamRun;
  shape: string;
  demands: number[];
}

export interface CheckedSpan extends BeamFindings {
  verdict: Verdict;
}

/** A run's steel, in its own direction, and what the check of each span found. */
export interface CheckedRun {
  steel: BeamSteel;
  spans: CheckedSpan[];
}

/** Demands closer than this ratio do not decide which way a symmetrical run faces. */
const SAME_DEMAND = 1e-6;

/** The remedies of the failures that other bars might also mend. */
const MENDABLE: readonly string[] = [
  REMEDY.deepen,
  REMEDY.stiffen,
  REMEDY.widen,
  REMEDY.anchor,
  REMEDY.narrow,
  REMEDY.closeUp,
];

/** No effort mends a section whose strength is overused by more than this. */
const BEYOND_MENDING = 2;

export function facedRun(own: BeamRun): FacedRun {
  const [forward, backward] = [own, mirroredRun(own)].map((faced) => ({
    own,
    faced,
    shape: shapeOf(faced),
    demands: demandsOf(faced),
  })) as [FacedRun, FacedRun];
  if (forward.shape !== backward.shape) return forward.shape < backward.shape ? forward : backward;
  const leaning = ({ demands }: FacedRun): number =>
    demands.reduce((total, demand, place) => total + demand / (place + 1), 0);
  return leaning(backward) > (1 + SAME_DEMAND) * leaning(forward) ? backward : forward;
}

export function checkRun(run: BeamRun, steel: BeamSteel): CheckedRun {
  const spans = run.spans.map((_, index) => {
    const sheet = Sheet.silent();
    return { ...checkBeam(sheet, run, steel, index), verdict: verdictOf(sheet.checks) };
  });
  return { steel, spans };
}

/** One set of bars for runs of one shape, checked on each. If no effort passes, the nearest is kept, failing. */
export function reinforceRuns(members: readonly FacedRun[], canGrow: boolean): CheckedRun[] {
  const firsts = members.map((member) => members.find(({ own }) => areIdentical(own, member.own)) ?? member);
  const distinct = [...new Set(firsts)];
  const worst = worstOf(distinct.map(({ faced }) => faced));

  let nearest = { checked: [] as CheckedRun[], excess: Infinity };
  for (const effort of canGrow ? USUAL_EFFORTS : [...USUAL_EFFORTS, ...LAST_EFFORTS]) {
    const steel = chooseBeamSteel(worst, effort);
    const checked = new Map(
      distinct.map((each) => [each, checkRun(each.own, each.own === each.faced ? steel : mirroredSteel(worst, steel))]),
    );
    const failures = [...checked.values()].flatMap(({ spans }) => spans.flatMap(({ verdict }) => verdict.failures));
    const excess = sum(failures, ({ utilisation }) => utilisation);
    if (excess < nearest.excess) nearest = { checked: firsts.map((first) => lookUp(checked, first)), excess };
    const isHopeless = failures.some(({ kind, utilisation }) => kind === "strength" && utilisation > BEYOND_MENDING);
    if (isHopeless || !failures.some(({ remedy }) => MENDABLE.includes(remedy))) break;
  }
  return nearest.checked;
}

/** A run designed on its own. */
export const designBeamRun = (run: BeamRun): CheckedRun => itemAt(reinforceRuns([facedRun(run)], false), 0);
