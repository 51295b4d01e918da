import { itemAt, sum } from "@sariya/calc";

/** Spans in line on joints that turn but do not move. Stiffnesses are relative: I/L. */
export interface LineFrame {
  spans: number[];
  /** One more than the spans: the stiffness of the columns there. 0 is a knife edge, and Infinity a fixed end. */
  joints: number[];
}

/** One value for each end of each span, in order, and one for the columns of each joint. Moments are clockwise positive. */
export interface DistributionRow {
  ends: number[];
  columns: number[];
}

/** The table of a moment distribution. Each column of it adds up to `final`. */
export interface Distribution {
  factors: DistributionRow;
  fixedEnd: DistributionRow;
  /** The last cycle carries nothing over. */
  cycles: { balance: DistributionRow; carryOver?: DistributionRow }[];
  final: DistributionRow;
}

/** The unbalance at least halves in each cycle, so this takes about thirty at the most. */
const CONVERGED = 1e-9;

const jointOf = (end: number): number => Math.ceil(end / 2);
const farEnd = (end: number): number => end ^ 1;

function distributionFactors({ spans, joints }: LineFrame): DistributionRow {
  const totals = joints.map((columns, joint) => columns + (spans[joint - 1] ?? 0) + (spans[joint] ?? 0));
  return {
    ends: spans.flatMap((stiffness, span) => [stiffness / itemAt(totals, span), stiffness / itemAt(totals, span + 1)]),
    columns: joints.map((columns, joint) => (columns === Infinity ? 1 : columns / itemAt(totals, joint))),
  };
}

/** Hardy Cross's method, with every joint released at once in each cycle. Fixed-end moments are hogging positive. */
export function distribute(frame: LineFrame, fixedEndMoments: readonly (readonly [number, number])[]): Distribution {
  const factors = distributionFactors(frame);
  const noColumns = frame.joints.map(() => 0);
  const fixedEnd = { ends: fixedEndMoments.flatMap(([start, end]) => [-start, end]), columns: noColumns };
  const negligible = CONVERGED * sum(fixedEnd.ends, Math.abs);

  const cycles: Distribution["cycles"] = [];
  const final = { ends: [...fixedEnd.ends], columns: [...noColumns] };
  const add = (row: DistributionRow): DistributionRow => {
    final.ends = final.ends.map((moment, end) => moment + itemAt(row.ends, end));
    final.columns = final.columns.map((moment, joint) => moment + itemAt(row.columns, joint));
    return row;
  };

  for (let arriving = fixedEnd.ends; ; ) {
    const unbalanced = frame.joints.map((_, joint) => (arriving[2 * joint - 1] ?? 0) + (arriving[2 * joint] ?? 0));
    const balance = add({
      ends: factors.ends.map((factor, end) => -factor * itemAt(unbalanced, jointOf(end))),
      columns: factors.columns.map((factor, joint) => -factor * itemAt(unbalanced, joint)),
    });
    arriving = balance.ends.map((_, end) => itemAt(balance.ends, farEnd(end)) / 2);
    if (!(sum(arriving, Math.abs) > negligible)) return { factors, fixedEnd, cycles: [...cycles, { balance }], final };
    cycles.push({ balance, carryOver: add({ ends: arriving, columns: noColumns }) });
  }
}

/** A span's final end moments, hogging positive. */
export const hoggingMoments = ({ final }: Distribution, span: number): [number, number] => [
  -itemAt(final.ends, 2 * span),
  itemAt(final.ends, 2 * span + 1),
];
