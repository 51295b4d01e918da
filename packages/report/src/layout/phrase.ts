import { itemAt, sum } from "@sariya/calc";
import { type Box, row, space } from "./box.js";

/** Boxes in a line, nested by how closely they belong together. A line breaks at the outermost place that serves. */
export type Phrase = Box | Phrase[];

export function boxesOf(phrase: Phrase, boxes: Box[] = []): Box[] {
  if (Array.isArray(phrase)) for (const part of phrase) boxesOf(part, boxes);
  else boxes.push(phrase);
  return boxes;
}

export const joined = (phrase: Phrase): Box => (Array.isArray(phrase) ? row(boxesOf(phrase)) : phrase);

const lengthOf = (phrase: Phrase): number => (Array.isArray(phrase) ? sum(phrase, lengthOf) : phrase.width);

export const joinedIfItFits = (phrase: Phrase, width: number): Phrase =>
  lengthOf(phrase) <= width ? joined(phrase) : phrase;

/** No line breaks between the box and the phrase. */
export function prefixed(box: Box, phrase: Phrase): Phrase {
  return Array.isArray(phrase) ? phrase.with(0, prefixed(box, itemAt(phrase, 0))) : row([box, phrase]);
}

export function suffixed(phrase: Phrase, box: Box): Phrase {
  return Array.isArray(phrase) ? phrase.with(-1, suffixed(itemAt(phrase, -1), box)) : row([phrase, box]);
}

/** Each part starts a line unless it fits on the last. A part that is longer than a line runs on at `indent`. */
export function brokenPhrases(parts: readonly Phrase[], width: number, indent: number): Box[] {
  const lines: Box[][] = [[]];
  let used = 0;
  const startLine = (at: number): void => {
    lines.push([space(at)]);
    used = at;
  };
  const add = (phrase: Phrase): void => {
    const length = lengthOf(phrase);
    if (used + length > width) {
      if (Array.isArray(phrase) && (indent + length > width || used <= indent)) {
        phrase.forEach(add);
        return;
      }
      if (used > indent) startLine(indent);
    }
    itemAt(lines, -1).push(...boxesOf(phrase));
    used += length;
  };
  for (const part of parts) {
    if (used > 0 && used + lengthOf(part) > width) startLine(0);
    add(part);
  }
  return lines.map(row);
}
