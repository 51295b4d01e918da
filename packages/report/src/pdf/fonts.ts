import { fileURLToPath } from "node:url";
import { sum } from "@sariya/calc";
import { FONT_FOLDER } from "../assets.js";
import type { Measure } from "../layout/box.js";

/**
 * The part of pdfkit's private interface that is used, here and nowhere else. `doc.text` lays out and kerns every run
 * anew; writing cached glyphs straight into the page is about five times faster. pdfkit is pinned for this reason.
 */
interface EmbeddedFont {
  id: string;
  font: { hasGlyphForCodePoint(codePoint: number): boolean };
  encode(text: string): [codes: string[], positions: { advanceWidth: number }[]];
  ref(): unknown;
}

interface Glyph {
  /** In the embedded font, in hexadecimal. */
  code: string;
  /** At a font size of 1. */
  width: number;
}

/** Glyphs to be shown in the font named `font`, or text that pdfkit must shape in the font file `file`. */
export type Piece = { width: number } & ({ codes: string; font: string } | { text: string; file: string });

export interface Fonts {
  measure: Measure;
  piecesOf(text: string, bold: boolean): Piece[];
  /** Makes the fonts known to the current page. */
  enrol(): void;
}

const fileOf = (name: string): string => fileURLToPath(new URL(name, FONT_FOLDER));

const DEVANAGARI = /([\u0900-\u097f]+(?:[\u200c\u200d][\u0900-\u097f]*)*)/;

/** Combining accents and Devanagari: text without them is one glyph to a character. */
const NEEDS_SHAPING = /[\u0300-\u036f]|[\u0900-\u097f]/;

/** Stands for a character that no font here has, or that would read backwards without shaping. */
const SUBSTITUTE = "\ufffd";
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u;

/** Glyphs are kept by UTF-16 code unit. A character of two units, such as an emoji, is shown as one substitute. */
const CODE_UNITS = 0x10000;
const SECOND_HALF = /[\udc00-\udfff]/;

function openFace(pdf: PDFKit.PDFDocument, name: string): { font: EmbeddedFont; glyphOf(unit: number): Glyph } {
  const font = (pdf.font(fileOf(name)) as unknown as { _font: EmbeddedFont })._font;
  const known = new Array<Glyph>(CODE_UNITS);
  const encoded = (unit: number): Glyph => {
    const character = String.fromCharCode(unit);
    if (SECOND_HALF.test(character)) return { code: "", width: 0 };
    const isPrintable = font.font.hasGlyphForCodePoint(unit) && !RIGHT_TO_LEFT.test(character);
    const [codes, positions] = font.encode(/\s/.test(character) ? " " : isPrintable ? character : SUBSTITUTE);
    return { code: codes.join(""), width: sum(positions, ({ advanceWidth }) => advanceWidth) / 1000 };
  };
  const glyphOf = (unit: number): Glyph => {
    known[unit] ??= encoded(unit);
    return known[unit];
  };
  return { font, glyphOf };
}

export function openFonts(pdf: PDFKit.PDFDocument): Fonts {
  const regular = openFace(pdf, "DejaVuSansCondensed.ttf");
  const heavy = openFace(pdf, "DejaVuSansCondensed-Bold.ttf");
  const unshaped = (text: string, bold: boolean): Piece => {
    const { font, glyphOf } = bold ? heavy : regular;
    const piece = { font: font.id, codes: "", width: 0 };
    for (let at = 0; at < text.length; at++) {
      const { code, width } = glyphOf(text.charCodeAt(at));
      piece.codes += code;
      piece.width += width;
    }
    return piece;
  };
  const shaped = (text: string): Piece => {
    const file = fileOf("NotoSansDevanagari.ttf");
    return { text, file, width: pdf.font(file).fontSize(1).widthOfString(text) };
  };
  const piecesOf = (text: string, bold: boolean): Piece[] => {
    if (!NEEDS_SHAPING.test(text)) return [unshaped(text, bold)];
    const parts = text.normalize().split(DEVANAGARI);
    return parts.map((part, index) => (index % 2 === 1 ? shaped(part) : unshaped(part, bold)));
  };
  const measure: Measure = (text, bold) => {
    if (NEEDS_SHAPING.test(text)) return sum(piecesOf(text, bold), ({ width }) => width);
    const { glyphOf } = bold ? heavy : regular;
    let width = 0;
    for (let at = 0; at < text.length; at++) width += glyphOf(text.charCodeAt(at)).width;
    return width;
  };
  const enrol = (): void => {
    for (const { font } of [regular, heavy]) pdf.page.fonts[font.id] = font.ref();
  };
  return { measure, piecesOf, enrol };
}
