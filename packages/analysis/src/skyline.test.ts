import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, it } from "vitest";
import { solveSkyline } from "./skyline.js";

const spring = (a, b, stiffness) => [
  { row: a, column: a, stiffness },
  { row: b, column: b, stiffness },
  { row: a, column: b, stiffness: -stiffness },
];

it("agrees with a dense solution, on random nets of springs", () => {
  const size = 12;
  const node = fc.integer({ min: 0, max: size - 1 });
  const springs = fc.array(fc.tuple(node, node, fc.integer({ min: 1, max: 1000 })), { maxLength: 30 });
  const forces = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: size, maxLength: size });
  fc.assert(
    fc.property(springs, forces, (links, loads) => {
      const couplings = [
        ...loads.map((_, row) => ({ row, column: row, stiffness: 1 })),
        ...links.filter(([a, b]) => a !== b).flatMap((link) => spring(...link)),
      ];
      const dense = Matrix.zeros(size, size);
      for (const { row, column, stiffness } of couplings) {
        dense.set(row, column, dense.get(row, column) + stiffness).set(column, row, dense.get(row, column));
      }
      const expected = solve(dense, Matrix.columnVector(loads)).to1DArray();
      expect(solveSkyline(couplings, loads)).toEqual(expected.map((value) => expect.closeTo(value, 7)));
    }),
    { numRuns: 200, seed: 456 },
  );
});

it("holds a floating spring by one end", () => {
  expect(solveSkyline(spring(0, 1, 4), [-8, 8])).toEqual([expect.closeTo(-2), expect.closeTo(0)]);
});
