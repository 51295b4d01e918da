import { expect, test } from "vitest";
import { describeMistakes } from "./mistakes.js";

test("a mistake shows its place, its line, a caret, the cause and the mend", () => {
  const mistake = { line: 2, column: 9, message: "The cause.", hint: "The mend." };
  expect(describeMistakes("a.yaml", "format: 1\r\nsoil: { sbc: 200 }\r\n", [mistake]).split("\n")).toEqual([
    "a.yaml:2:9: The cause.",
    "   2 | soil: { sbc: 200 }",
    "     |         ^",
    "       The mend.",
    "",
    "1 mistake in a.yaml. Nothing was written.",
  ]);
});

test.each([0, 70, 200, 400])("a long line is cut about column %i", (before) => {
  const text = `${"a".repeat(before)}X${"a".repeat(400 - before)}`;
  const [, line = "", caret = ""] = describeMistakes("a.yaml", text, [
    { line: 1, column: before + 1, message: "", hint: "" },
  ]).split("\n");
  expect(line.length).toBeLessThan(125);
  expect(line[caret.indexOf("^")]).toBe("X");
});
