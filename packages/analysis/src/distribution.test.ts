import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { distribute, hoggingMoments } from "./distribution.js";
import { patternsFor } from "./patterns.js";

/** The direct stiffness method, with a rotation at each joint. A fixed joint's equation is θ = 0. */
function byStiffness({ spans, joints }, fixed) {
  const stiffness = Matrix.diag(joints.map((columns) => (columns === Infinity ? 0 : 4 * columns)));
  const applied = Matrix.zeros(joints.length, 1);
  const add = (matrix, row, column, value) => matrix.set(row, column, matrix.get(row, column) + value);
  spans.forEach((k, span) => {
    for (const row of [span, span + 1])
      for (const column of [span, span + 1]) add(stiffness, row, column, (row === column ? 4 : 2) * k);
    add(applied, span, 0, fixed[span][0]);
    add(applied, span + 1, 0, -fixed[span][1]);
  });
  joints.forEach((columns, joint) => {
    if (columns !== Infinity) return;
    stiffness.setRow(
      joint,
      joints.map((_, other) => Number(other === joint)),
    );
    applied.set(joint, 0, 0);
  });
  const turn = solve(stiffness, applied).to1DArray();
  return spans.map((k, span) => [
    fixed[span][0] - k * (4 * turn[span] + 2 * turn[span + 1]),
    fixed[span][1] + k * (2 * turn[span] + 4 * turn[span + 1]),
  ]);
}

const stiffness = fc.integer({ min: 1, max: 1000 }).map((value) => value / 100);
const moment = fc.integer({ min: -300, max: 300 });
const frames = fc.integer({ min: 1, max: 10 }).chain((count) => {
  const several = (each, length) => fc.array(each, { minLength: length, maxLength: length });
  const joint = fc.oneof(stiffness, fc.constantFrom(0, Infinity));
  return fc.tuple(
    fc.record({ spans: several(stiffness, count), joints: several(joint, count + 1) }),
    several(fc.tuple(moment, moment), count),
  );
});

describe("moment distribution", () => {
  it("agrees with a direct stiffness solution on random frames", () => {
    fc.assert(
      fc.property(frames, ([frame, fixed]) => {
        const distribution = distribute(frame, fixed);
        const expected = byStiffness(frame, fixed).map((ends) => ends.map((value) => expect.closeTo(value, 4)));
        expect(frame.spans.map((_, span) => hoggingMoments(distribution, span))).toEqual(expected);
      }),
      { numRuns: 300, seed: 456 },
    );
  });

  it("keeps a table whose columns add up, and whose joints balance", () => {
    fc.assert(
      fc.property(frames, ([frame, fixed]) => {
        const { fixedEnd, cycles, final } = distribute(frame, fixed);
        final.ends.forEach((total, end) => {
          const rows = [fixedEnd, ...cycles().flatMap(({ balance, carryOver }) => [balance, carryOver ?? []].flat())];
          expect(rows.reduce((sum, row) => sum + row.ends[end], 0)).toBeCloseTo(total, 8);
        });
        final.columns.forEach((columns, joint) => {
          expect(columns + (final.ends[2 * joint - 1] ?? 0) + (final.ends[2 * joint] ?? 0)).toBeCloseTo(0, 8);
        });
      }),
      { seed: 456 },
    );
  });
});

describe("the patterns", () => {
  it("reach the greatest support moments of all 2ⁿ ways to load the spans", () => {
    const lengths = [3, 6, 2, 5, 4];
    const frame = { spans: lengths.map((length) => 1 / length), joints: [0, 0, 0, 0, 0, 0] };
    const supportMoments = (loaded) =>
      byStiffness(
        frame,
        lengths.map((length, span) => Array(2).fill(loaded[span] ? length ** 2 / 12 : 0)),
      ).map(([, end]) => end);
    const envelope = (ways) =>
      [0, 1, 2, 3].map((support) => Math.max(...ways.map((loaded) => supportMoments(loaded)[support])));
    const everyWay = Array.from({ length: 32 }, (_, bits) => lengths.map((_length, span) => (bits >> span) & 1));
    expect(envelope(patternsFor(5).map(({ loaded }) => loaded))).toEqual(envelope(everyWay));
  });
});
