import PDFDocument from "pdfkit";
import { describe, expect, it } from "vitest";
import { writePdf } from "../index.js";
import { awkwardWorking, documentOf, plate } from "../layout/sample.fixture.js";
import { openFonts } from "./fonts.js";

const sample = (name: string) =>
  documentOf([...awkwardWorking(), { kind: "figures", drawings: [plate(30, 30)] }], { cover: [], project: { name } });
const sourceOf = async (name: string): Promise<string> => Buffer.from(await writePdf(sample(name))).toString("latin1");

describe("a PDF", () => {
  it("is the same from run to run", async () => {
    expect(await sourceOf("कृष्ण निवास")).toBe(await sourceOf("कृष्ण निवास"));
  });

  it("has A4 pages, a bookmark for each heading, and links from its contents", async () => {
    const source = await sourceOf("Sample");
    expect(source).toMatch(/\/MediaBox \[0 0 595\.27\d* 841\.88\d*\]/);
    expect(source).toContain("/Title (1  Chapter)");
    expect(source).toContain("/Title (1.1  Section)");
    expect(source.match(/\/S \/GoTo/g)).toHaveLength(2);
  });

  it("embeds the Devanagari font only when it is needed", async () => {
    expect(await sourceOf("कृष्ण निवास")).toContain("NotoSansDevanagari");
    expect(await sourceOf("Sample")).not.toContain("NotoSansDevanagari");
  });

  it("refuses a drawing that has no position, rather than write a broken page", async () => {
    await expect(writePdf(documentOf([{ kind: "figures", drawings: [plate(Number.NaN, 1)] }]))).rejects.toThrow(
      RangeError,
    );
  });
});

describe("the fonts", () => {
  const pdf = new PDFDocument();
  const fonts = openFonts(pdf);

  it("measure as pdfkit does, but for kerning", () => {
    const text = "τ ≤ 122.9×10⁶ mm²";
    expect(fonts.measure(text, true)).toBeCloseTo(
      pdf.fontSize(1).widthOfString(text, { features: { kern: false } as never }),
      6,
    );
  });

  it("show a substitute for each character that they lack", () => {
    expect(fonts.piecesOf("a漢🏠م", false)).toEqual(fonts.piecesOf("a\ufffd\ufffd\ufffd", false));
    expect(fonts.measure("漢", false)).toBeGreaterThan(0.5);
  });
});
