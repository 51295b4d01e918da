import { type Alignment, aligned, type Box, type Font, type Mark, type Measure, stack } from "./box.js";
import { type TextRun, textRuns } from "./markup.js";

/** The room above and below a baseline, as shares of the font size. Subscripts fit within it. */
const ASCENT = 0.9;
const DESCENT = 0.34;

const SUBSCRIPT = { size: 0.74, drop: 0.18 };

export const lineHeight = ({ size }: Font): number => (ASCENT + DESCENT) * size;

function fontOf({ role }: TextRun, font: Font): Font {
  if (role === "plain") return font;
  return role === "symbol" ? { ...font, slanted: true } : { ...font, size: font.size * SUBSCRIPT.size };
}

export function setRuns(runs: readonly TextRun[], font: Font, measure: Measure): Box {
  let x = 0;
  const marks: Mark[] = [];
  for (const run of runs) {
    const own = fontOf(run, font);
    const y = run.role === "subscript" ? SUBSCRIPT.drop * font.size : 0;
    if (run.text) marks.push({ kind: "text", x, y, text: run.text, font: own });
    x += measure(run.text, own.bold === true) * own.size;
  }
  return { width: x, above: ASCENT * font.size, below: DESCENT * font.size, marks };
}

/** On one line, however long. */
export const setLine = (text: string, font: Font, measure: Measure): Box => setRuns(textRuns(text), font, measure);

export function widthOf(text: string, font: Font, measure: Measure): number {
  return text.includes("{") ? setLine(text, font, measure).width : measure(text, font.bold === true) * font.size;
}

/** The pieces between which a line may break. "T8 @ 150", "230 × 450", "12 kN" and "IS 456" each stay whole. */
export const wordsOf = (text: string): string[] => text.split(/\n|(?<![@×=]|\bIS) (?![@×=]|(?:kN|mm|m\b|N\/|%))/);

const FITS = 1e-6;

/** Cuts a word that is wider than a whole line, but never within a symbol or between a letter and its marks. */
function fragmentsOf(word: string, fits: (text: string) => boolean): string[] {
  if (fits(word)) return [word];
  const fragments: string[] = [];
  let fragment = "";
  for (const letter of word.match(/\{[A-Za-z]\w*\}|\P{M}\p{M}*|\p{M}+/gu) ?? []) {
    if (fragment && !fits(fragment + letter)) {
      fragments.push(fragment);
      fragment = "";
    }
    fragment += letter;
  }
  return [...fragments, fragment];
}

export function brokenLines(text: string, font: Font, width: number, measure: Measure): string[] {
  if (text.includes("\n")) return text.split("\n").flatMap((part) => brokenLines(part, font, width, measure));
  const fits = (line: string): boolean => widthOf(line, font, measure) <= width + FITS;
  if (fits(text)) return [text];
  const lines: string[] = [];
  let used = Infinity;
  for (const word of wordsOf(text)) {
    used += widthOf(` ${word}`, font, measure);
    if (used <= width + FITS) lines[lines.length - 1] += ` ${word}`;
    else {
      lines.push(...fragmentsOf(word, fits));
      used = widthOf(lines.at(-1) ?? "", font, measure);
    }
  }
  return lines;
}

export function setLines(text: string, font: Font, width: number, measure: Measure, alignment?: Alignment): Box[] {
  return brokenLines(text, font, width, measure).map((line) => aligned(setLine(line, font, measure), width, alignment));
}

/** Wrapped, in a box exactly `width` wide. */
export function setParagraph(text: string, font: Font, width: number, measure: Measure, alignment?: Alignment): Box {
  return stack(setLines(text, font, width, measure, alignment));
}

/** On one line of a fixed width: smaller if need be, and then cut short with an ellipsis. */
export function setFitted(text: string, font: Font, width: number, measure: Measure): Box {
  const line = text.replaceAll("\n", " ");
  const shrink = Math.min(1, Math.max(0.75, width / widthOf(line, font, measure)));
  const small = { ...font, size: font.size * shrink };
  if (widthOf(line, small, measure) <= width + FITS) return setLine(line, small, measure);
  const [start] = brokenLines(line, small, width - widthOf(" …", small, measure), measure);
  return setLine(`${start} …`, small, measure);
}
