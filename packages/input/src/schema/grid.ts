import { letters, neighbours, tidied } from "@sariya/calc";
import type * as z from "zod";
import type { GridLine } from "../building.js";
import { isKeyed, quoted } from "../text/tree.js";
import { byName, either, entry, list, NUMBER_OR_TEXT, refined, scalar } from "./fields.js";
import { MEASURES, quantity, readMeasure } from "./measures.js";

const EXAMPLE = "List the bay widths, as in [3.6, 4.2], or name each line's position, as in { A: 0, B: 3.6, C: 7.8 }.";

const bay = scalar(NUMBER_OR_TEXT, EXAMPLE, (text, complain) =>
  Number(text) === 0
    ? complain("A list gives the widths of bays, and this one has none.", EXAMPLE)
    : readMeasure(text, MEASURES.bay, complain),
);

const byBays = (nameOf: (index: number) => string): z.ZodType<GridLine[]> =>
  refined(list(bay, EXAMPLE), (widths, complain) => {
    if (widths.length === 0) return complain("The list has no bays.", EXAMPLE);
    let at = 0;
    return [0, ...widths].map((width, index) => {
      at = tidied(at + width);
      return { name: nameOf(index), at };
    });
  });

const byPositions: z.ZodType<GridLine[]> = refined(byName(quantity(MEASURES.position), EXAMPLE), (given, complain) => {
  const lines = Object.entries(given)
    .map(([name, at]) => ({ name, at }))
    .sort((a, b) => a.at - b.at);
  if (lines.length === 0) return complain("No line is named.", EXAMPLE);
  for (const { name } of lines.filter((line) => line.name.includes("/"))) {
    complain(`The name ${quoted(name)} holds a /, which parts the two lines of a crossing.`, "Rename the line.", name);
  }
  for (const [a, b] of neighbours(lines).filter(([a, b]) => a.at === b.at)) {
    const hint = "Give each line its distance from the origin, not from the line before.";
    complain(`Lines ${a.name} and ${b.name} are at the same position.`, hint, b.name);
  }
  return lines;
});

export const GRID_LINES = {
  x: either(isKeyed, byPositions, byBays(letters)),
  y: either(
    isKeyed,
    byPositions,
    byBays((index) => `${index + 1}`),
  ),
};

export const grid = entry({
  x: GRID_LINES.x.describe("Bay widths along x, in m, for lines A, B, C; or each line's name and position."),
  y: GRID_LINES.y.describe("Bay widths along y, in m, for lines 1, 2, 3; or each line's name and position."),
});
