import type { Document } from "@sariya/sheets";

export { writeCsv } from "./csv.js";

/** The same document always gives the same bytes. pdfkit is loaded only when a PDF is asked for. */
export async function writePdf(document: Document): Promise<Uint8Array> {
  const { pdfBytes } = await import("./pdf/file.js");
  return pdfBytes(document);
}
