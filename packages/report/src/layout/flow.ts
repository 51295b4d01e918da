import { itemAt } from "@sariya/calc";
import { type Box, heightOf, hung, type Mark } from "./box.js";

/** A strip across the page, which is never cut. */
export interface Strip {
  box: Box;
  /** The space before and after it. Of two that meet the greater holds, and none at the top of a page. */
  before?: number;
  after?: number;
  keepsWithNext?: boolean;
  /** For a heading: the height of what follows it that must share its page. */
  opens?: number;
  /** Printed over it if it starts a page: a table's headings. */
  resumes?: Box;
}

/** A block's strips, of which the first `least` stay together, as do the last. */
export function together(strips: readonly Strip[], least: number, before: number, after: number): Strip[] {
  const last = strips.length - 1;
  return strips.map((strip, index) => ({
    ...strip,
    before: index === 0 ? before : strip.before,
    after: index === last ? after : strip.after,
    keepsWithNext: strip.keepsWithNext || (index < last && (index < least - 1 || index > last - least)),
  }));
}

/** Fills pages of the given height. Strips that keep together part only if no page could hold them all. */
export function paginate(strips: readonly Strip[], height: number): Mark[][] {
  const gapBefore = (index: number): number => Math.max(strips[index - 1]?.after ?? 0, strips[index]?.before ?? 0);
  const chainHeight = (index: number, owed: number): number => {
    const { box, keepsWithNext, opens = 0 } = itemAt(strips, index);
    const stillOwed = Math.max(opens, owed - heightOf(box));
    const goesOn = (keepsWithNext || stillOwed > 0) && index + 1 < strips.length;
    return heightOf(box) + (goesOn ? gapBefore(index + 1) + chainHeight(index + 1, stillOwed) : 0);
  };

  const pages: Mark[][] = [[]];
  let y = 0;
  const put = (box: Box): void => {
    itemAt(pages, -1).push(hung(box, 0, y));
    y += heightOf(box);
  };
  strips.forEach(({ box, resumes }, index) => {
    const previous = strips[index - 1];
    const chain = previous?.keepsWithNext || previous?.opens ? 0 : chainHeight(index, 0);
    const needed = chain > 0 && chain <= height ? chain : heightOf(box);
    if (y > 0 && y + gapBefore(index) + needed > height) {
      pages.push([]);
      y = 0;
      if (resumes) put(resumes);
    } else if (y > 0) y += gapBefore(index);
    put(box);
  });
  return pages;
}
