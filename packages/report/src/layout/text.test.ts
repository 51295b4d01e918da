import { describe, expect, it } from "vitest";
import { asSymbols, symbolRuns, unmarked } from "./markup.js";
import { brokenLines } from "./text.js";

describe("symbols", () => {
  it.each([
    ["tau_c_max", ["τ", "c,max"]],
    ["Delta_sigma", ["Δ", "σ"]],
    ["d_prime", ["d′"]],
    ["omega", ["ω"]],
    ["Mu", ["Mu"]],
  ])("%s", (symbol, texts) => {
    expect(symbolRuns(symbol).map(({ text }) => text)).toEqual(texts);
  });

  it("are found in a term, and words are not", () => {
    expect(asSymbols("clear x_u/d + phi")).toBe("clear {x_u}/{d} + {phi}");
  });

  it("leave other braces alone", () => {
    expect(unmarked("{f_ck} in { at: grid }")).toBe("fck in { at: grid }");
  });
});

describe("line breaking", () => {
  const lines = (text: string, width: number): string[] => brokenLines(text, { size: 1 }, width, (each) => each.length);

  it("fills each line", () => {
    expect(lines("one two three four\nfive", 9)).toEqual(["one two", "three", "four", "five"]);
  });

  it("keeps bars with their spacing, and numbers with their units", () => {
    expect(lines("use T8 @ 150 for 12 kN", 10)).toEqual(["use", "T8 @ 150", "for 12 kN"]);
  });

  it("cuts a word that no line could hold", () => {
    expect(lines("abcdefgh", 3)).toEqual(["abc", "def", "gh"]);
  });
});
