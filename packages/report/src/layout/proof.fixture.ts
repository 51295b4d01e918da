import type { Document } from "@sariya/sheets";
import PDFDocument from "pdfkit";
import { openFonts } from "../pdf/fonts.js";
import { eachMark, type Spot } from "./box.js";
import { layOut, type Page } from "./pages.js";

export const { measure } = openFonts(new PDFDocument());

export const pagesOf = (document: Document): Page[] => layOut(document, measure);

export interface Word {
  text: string;
  size: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Each run of text, with the rectangle that its capitals and digits ink. */
export function wordsOn({ marks }: Page): Word[] {
  const words: Word[] = [];
  eachMark(marks, (mark, x, y) => {
    if (mark.kind !== "text" || mark.text.trim() === "") return;
    const { text, font, angle = 0 } = mark;
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const corners = [0, measure(text.trimEnd(), font.bold === true) * font.size].flatMap((along) =>
      [0, 0.73 * font.size].map((up): Spot => ({ x: x + along * cos - up * sin, y: y - along * sin - up * cos })),
    );
    const [xs, ys] = [corners.map((corner) => corner.x), corners.map((corner) => corner.y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    words.push({ text, size: font.size, left, right, top, bottom });
  });
  return words;
}

export const textOn = (page: Page): string =>
  wordsOn(page)
    .map(({ text }) => text)
    .join(" ");

/** What an office printer may not reach, in mm. */
const UNPRINTABLE = 8;
const TOUCHING = 0.05;

/** Every text that overlaps another, and every mark too near the edge of its page. */
export function faultsOf(pages: readonly Page[]): string[] {
  return pages.flatMap((page, index) => {
    const faults: string[] = [];
    const isOutside = (x: number, y: number): boolean =>
      !(Math.min(x, y, page.width - x, page.height - y) >= UNPRINTABLE);
    eachMark(page.marks, (mark, x, y) => {
      if (mark.kind === "path" && mark.points.some((at) => isOutside(x + at.x, y + at.y)))
        faults.push("a line is off the page");
    });
    const words = wordsOn(page).sort((a, b) => a.top - b.top);
    words.forEach((word, at) => {
      if (isOutside(word.left, word.top) || isOutside(word.right, word.bottom))
        faults.push(`"${word.text}" is off the page`);
      for (let next = at + 1; next < words.length; next++) {
        const other = words[next] as Word;
        if (other.top > word.bottom - TOUCHING) break;
        if (Math.min(word.right, other.right) - Math.max(word.left, other.left) > TOUCHING) {
          faults.push(`"${word.text}" overlaps "${other.text}"`);
        }
      }
    });
    return faults.map((fault) => `page ${index + 1}: ${fault}`);
  });
}
