import { formula } from "@sariya/calc";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Notation, type NotationStyle, notationOf } from "./notation.js";

const inputs = { a: "", b: "", c: "" } as const;
const formulaOf = (expression: string) => formula({ title: "", clause: "", inputs, result: { x: "" }, expression });

/** Square brackets stand for what a bar, a root sign or a raised line holds together on paper. */
function written(notation: Notation): string {
  switch (notation.kind) {
    case "number":
      return notation.text;
    case "symbol":
      return notation.name;
    case "negative":
      return `−${written(notation.inner)}`;
    case "sequence":
      return `${written(notation.left)}${notation.sign}${written(notation.right)}`;
    case "fraction":
      return `[[${written(notation.over)}]/[${written(notation.under)}]]`;
    case "power":
      return `${written(notation.base)}^[${written(notation.exponent)}]`;
    case "root":
      return `sqrt[${written(notation.inner)}]`;
    case "fenced":
      return `${notation.name ?? (notation.fence === "round" ? "" : notation.fence)}(${notation.values.map(written).join(",")})`;
  }
}

const write = (expression: string, style: NotationStyle): string =>
  written(notationOf(formulaOf(expression).tree(), style));

describe("brackets", () => {
  it.each([
    ["(a * b) / (c * 2)", "[[a b]/[c×2]]"],
    ["a + (b + c)", "a+b+c"],
    ["a - (b + c)", "a−(b+c)"],
    ["a - (b * c)", "a−b c"],
    ["2.3 * (a + b)", "2.3 (a+b)"],
    ["(a / b)^2", "([[a]/[b]])^[2]"],
    ["(a^b)^c", "(a^[b])^[c]"],
    ["a^(b + c)", "a^[b+c]"],
    ["-(a + b)", "−(a+b)"],
    ["(-a)^2", "(−a)^[2]"],
    ["sqrt((a + b))", "sqrt[a+b]"],
    ["1 / (a / (b * c))", "[[1]/[a/(b c)]]"],
    ["1 / (a / b * c)", "[[1]/[(a/b) c]]"],
    ["2 * (a / b)", "2×[[a]/[b]]"],
  ])("%s is written %s", (expression, expected) => {
    expect(write(expression, { stacked: true })).toBe(expected);
  });

  it.each([
    ["a + b", "−3+2×10⁶"],
    ["b - a", "2×10⁶−(−3)"],
    ["a^2 * b^2", "(−3)^[2]×(2×10⁶)^[2]"],
    ["c * a / b", "5×(−3)/(2×10⁶)"],
  ])("%s with its numbers is written %s", (expression, expected) => {
    expect(write(expression, { stacked: false, numbers: { a: "−3", b: "2×10⁶", c: "5" } })).toBe(expected);
  });

  it("leave every expression with its own value, as a reader would work it out", () => {
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("a", "b", "c", "2", "0.7"),
        fc
          .tuple(tie("expression"), fc.constantFrom(..."+-*/"), tie("expression"))
          .map(([a, sign, b]) => `(${a}) ${sign} (${b})`),
        fc
          .tuple(fc.constantFrom("-(#)", "(#)^2", "abs(#)", "max(#, c)"), tie("expression"))
          .map(([form, inner]) => form.replace("#", inner)),
      ),
    }));
    const values = { a: -3.1, b: 1700, c: 5.3 };
    const numbers = { a: "−3.1", b: "1.7×10³", c: "5.3" };
    const asRead = (text: string): string =>
      text.replaceAll("−", "-").replaceAll("³", "^3").replace(/[× ]/g, "*").replaceAll("[", "(").replaceAll("]", ")");
    fc.assert(
      fc.property(expression, fc.boolean(), fc.boolean(), (text, stacked, withNumbers) => {
        const expected = formulaOf(text)(values);
        fc.pre(Math.abs(expected) < 1e9);
        const read = formulaOf(asRead(write(text, { stacked, numbers: withNumbers ? numbers : undefined })))(values);
        expect(Math.abs(read - expected)).toBeLessThanOrEqual(1e-6 * Math.max(1, Math.abs(expected)));
      }),
      { numRuns: 1000, seed: 456 },
    );
  });
});
