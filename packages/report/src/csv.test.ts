import type { Table } from "@sariya/calc";
import { describe, expect, it } from "vitest";
import { writeCsv } from "./csv.js";

const csvOf = (columns: Table["columns"], ...cells: Table["rows"][number]["cells"]): string[] =>
  writeCsv({ title: "Not written", columns, rows: [{ cells }], notes: ["Nor this"] }).split("\r\n");

describe("CSV", () => {
  it("has a byte order mark, units in its headings, and plain numbers in those units", () => {
    const columns = [
      { heading: "{M_u}", over: "Left", unit: "kN m", decimals: 1 },
      { heading: "Span", unit: "m" },
    ] as const;
    expect(csvOf([...columns], -122_940_000, 3050.0000000001)).toEqual([
      "\ufeffLeft: M_u (kN·m),Span (m)",
      "-122.9,3.05",
      "",
    ]);
  });

  it("keeps a spreadsheet from reading a mark as a formula", () => {
    expect(csvOf([{ heading: "A" }, { heading: "B" }], "=1+1", "@B1")[1]).toBe("'=1+1,'@B1");
  });

  it("quotes commas and line breaks, and leaves an absent cell empty", () => {
    expect(csvOf([{ heading: "A" }, { heading: "B" }, { heading: "C" }], "B1, B2", null, "a\nb")[1]).toBe(
      '"B1, B2",,"a\nb"',
    );
  });
});
