import { groupBy, itemAt } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import { axisOf } from "@sariya/planning";
import type { RunAnalysis } from "../frame/run.js";

/** Where a run meets a column. */
export interface Joint {
  /** The index of the lift under it. */
  lift: number;
  axis: Axis;
  analysis: RunAnalysis;
  /** Its index among the run's supports. */
  support: number;
}

export const jointOver = (joints: readonly Joint[], lift: number, axis: Axis): Joint | undefined =>
  joints.find((joint) => joint.lift === lift && joint.axis === axis);

export const frameName = ({ working: { run } }: RunAnalysis): string => `${run.level} ${run.name}`;

/** By the column's mark. `floors` are bottom up. */
export function jointsOf(floors: readonly RunAnalysis[][]): Map<string, Joint[]> {
  const joints = floors.flatMap((analyses, lift) =>
    analyses.flatMap((analysis) => {
      const { spans, supports } = analysis.working.run;
      const axis = axisOf(itemAt(spans, 0));
      return supports.flatMap((each, support) =>
        each.kind === "column" ? [{ column: each.column, lift, axis, analysis, support }] : [],
      );
    }),
  );
  return groupBy(joints, ({ column }) => column);
}
