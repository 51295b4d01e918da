import { buffer } from "node:stream/consumers";
import type { Document } from "@sariya/sheets";
import PDFDocument from "pdfkit";
import { eachMark } from "../layout/box.js";
import { unmarked } from "../layout/markup.js";
import { layOut, type Page } from "../layout/pages.js";
import { openFonts } from "./fonts.js";
import { POINTS_PER_MM, paintPage } from "./paint.js";

export async function pdfBytes(document: Document): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    displayTitle: true,
    lang: "en-IN",
    // A fixed date keeps the bytes the same from run to run.
    info: { Title: `${document.project.name}: ${document.title}`, Creator: "Sariya", CreationDate: new Date(0) },
  });
  const fonts = openFonts(pdf);
  const addNavigation = navigator(pdf);
  for (const page of layOut(document, fonts.measure)) {
    pdf.addPage({ size: [page.width * POINTS_PER_MM, page.height * POINTS_PER_MM], margin: 0 });
    paintPage(pdf, page, fonts);
    addNavigation(page);
  }
  pdf.end();
  return buffer(pdf);
}

/** Adds the links and bookmarks of each page in turn. */
function navigator(pdf: PDFKit.PDFDocument): (page: Page) => void {
  let chapter = pdf.outline;
  return ({ marks, width }) =>
    eachMark(marks, (mark, x, y) => {
      const [left, top] = [x * POINTS_PER_MM, y * POINTS_PER_MM];
      if (mark.kind === "link") pdf.goTo(left, top, mark.width * POINTS_PER_MM, mark.height * POINTS_PER_MM, mark.to);
      if (mark.kind !== "target") return;
      pdf.addNamedDestination(mark.name, "XYZ", 0, top, 0);
      const title = `${mark.name}  ${unmarked(mark.title)}`;
      // pdfkit measures `left` from the right of the page.
      const place = { expanded: false, fit: false, top, left: width * POINTS_PER_MM };
      if (mark.depth === 0) chapter = pdf.outline.addItem(title, place);
      else chapter.addItem(title, place);
    });
}
