import { fileURLToPath } from "node:url";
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

interface Glyphs {
  /** Their codes in the embedded font, in hexadecimal. */
  codes: string;
  /** At a font size of 1. */
  width: number;
}

/** Glyphs to be shown in the font named `font`, or text that pdfkit must shape in the font file `file`. */
export type Piece = (Glyphs & { font: string }) | { text: string; width: number; file: string };

export interface Fonts {
  measure: Measure;
  piecesOf(text: string, bold: boolean): Piece[];
  /** Makes the fonts known to the current page. */
  enrol(): void;
}

const fileOf = (name: string): string => fileURLToPath(new URL(name, FONT_FOLDER));

const DEVANAGARI = /([\u0900-\u097f][\u0900-\u097f]*(?:[\u200c\u200d][\u0900-\u097f]*)*)/;

/** Stands for a character that no font here has, or that would read backwards without shaping. */
const SUBSTITUTE = "\ufffd";
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u;

function openFace(pdf: PDFKit.PDFDocument, name: string): { font: EmbeddedFont; glyphsOf(text: string): Glyphs } {
  const font = (pdf.font(fileOf(name)) as unknown as { _font: EmbeddedFont })._font;
  const known = new Map<string, Glyphs>();
  const encoded = (character: string): Glyphs => {
    const isPrintable = font.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0) && !RIGHT_TO_LEFT.test(character);
    const [codes, positions] = font.encode(/\s/.test(character) ? " " : isPrintable ? character : SUBSTITUTE);
    return {
      codes: codes.join(""),
      width: positions.reduce((total, { advanceWidth }) => total + advanceWidth, 0) / 1000,
    };
  };
  const glyphsOf = (text: string): Glyphs => {
    const glyphs = { codes: "", width: 0 };
    for (const character of text) {
      let glyph = known.get(character);
      if (!glyph) {
        glyph = encoded(character);
        known.set(character, glyph);
      }
      glyphs.codes += glyph.codes;
      glyphs.width += glyph.width;
    }
    return glyphs;
  };
  return { font, glyphsOf };
}

export function openFonts(pdf: PDFKit.PDFDocument): Fonts {
  const regular = openFace(pdf, "DejaVuSansCondensed.ttf");
  const heavy = openFace(pdf, "DejaVuSansCondensed-Bold.ttf");
  const shaped = (text: string): Piece => {
    const file = fileOf("NotoSansDevanagari.ttf");
    return { text, file, width: pdf.font(file).fontSize(1).widthOfString(text) };
  };
  const known = { regular: new Map<string, Piece[]>(), bold: new Map<string, Piece[]>() };
  const piecesOf = (text: string, bold: boolean): Piece[] => {
    const [{ font, glyphsOf }, cache] = bold ? [heavy, known.bold] : [regular, known.regular];
    let pieces = cache.get(text);
    if (!pieces) {
      const parts = text.normalize().split(DEVANAGARI);
      pieces = parts.map((part, index) => (index % 2 === 1 ? shaped(part) : { font: font.id, ...glyphsOf(part) }));
      cache.set(text, pieces);
    }
    return pieces;
  };
  return {
    piecesOf,
    measure: (text, bold) => piecesOf(text, bold).reduce((total, { width }) => total + width, 0),
    enrol: () => {
      for (const { font } of [regular, heavy]) pdf.page.fonts[font.id] = font.ref();
    },
  };
}
