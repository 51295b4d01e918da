import { describe, expect, it } from "vitest";
import {
  check,
  expressionText,
  findRoot,
  formatNumber,
  formula,
  governingCheck,
  interpolate,
  printCheck,
  printStep,
  Sheet,
} from "./index.js";

const define = (expression, inputs = { a: "", b: "", c: "" }, result = { r: "" }) =>
  formula({ title: "Test", clause: "none", inputs, result, expression });

function printed(of, inputs) {
  const sheet = Sheet.recording();
  sheet.step(of, inputs);
  const { numbers, results } = printStep(sheet.entries[0].step);
  return [expressionText(of.tree(), numbers), ...results].join(" = ");
}

describe("a formula", () => {
  it("computes and prints from one tree", () => {
    expect(printed(define("a * (b + c)"), { a: 2.3, b: 5.2, c: 3.1 })).toBe("2.3 × (5.2 + 3.1) = 19.09");
  });

  it("prints as many figures as a small difference needs", () => {
    expect(printed(define("a - b"), { a: 1000.26, b: 1000.01, c: 0 })).toBe("1000.26 − 1000.01 = 0.25");
  });

  it("takes N and mm, and prints in its own units", () => {
    const moment = define("w * L^2 / 8", { w: "kN/m", L: "m" }, { M: "kN m" });
    expect(moment({ w: 10, L: 6000 })).toBe(45e6);
    expect(printed(moment, { w: 10, L: 6000 })).toBe("10 × 6^2 / 8 = 45 kN·m");
  });

  it.each(["a * h", "evaluate(a)", "a > b", "[a, b]"])("refuses %s", (expression) => {
    expect(() => define(expression)({ a: 1, b: 1, c: 1 })).toThrow(/not allowed/);
  });
});

describe("a check", () => {
  const of = (demand, capacity, kind = "strength") =>
    check({ title: "", clause: "", kind, demand, capacity, unit: "", remedy: "" });

  it.each([
    [1, 1, true],
    [1.000001, 1, false],
    [Number.NaN, 1, false],
    [1, Number.NaN, false],
    [Infinity, Infinity, false],
    [1, 0, false],
  ])("of %d against %d passes: %s", (demand, capacity, passes) => {
    expect(of(demand, capacity)).toMatchObject({
      passes,
      utilisation: expect.toSatisfy((ratio) => ratio <= 1 === passes),
    });
  });

  it("shows a narrow failure as one", () => {
    expect(printCheck(of(100.002, 100))).toEqual({ demand: "100.002", capacity: "100" });
  });

  it("of a rule governs only when it fails", () => {
    expect(governingCheck([of(1, 1, "rule"), of(1, 2)]).utilisation).toBe(0.5);
    expect(governingCheck([of(3, 2, "rule"), of(1, 2)]).utilisation).toBe(1.5);
  });
});

it.each([
  [122_900_000, "122.9×10⁶"],
  [-0.00012346, "−0.0001235"],
  [99_999, "100×10³"],
])("prints %d as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

it("reads a table between its points, and level beyond them", () => {
  expect([0, 1.5, 9].map((x) => interpolate([1, 2], [10, 20], x))).toEqual([10, 15, 20]);
});

it("finds a root, and returns no number where there is none", () => {
  expect(findRoot((x) => x * x - 2, 0, 2, 1e-9)).toBeCloseTo(Math.SQRT2, 8);
  expect(findRoot((x) => x + 1, 0, 2, 1e-9)).toBeUndefined();
});
