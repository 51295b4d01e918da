import { formula, Sheet, type Table } from "@sariya/calc";
import type { Drawing } from "@sariya/drawings";
import type { Block, Document } from "@sariya/sheets";

export const documentOf = (blocks: Block[], changes: Partial<Document> = {}): Document => ({
  title: "Calculations",
  project: { name: "Sample" },
  orientation: "portrait",
  status: "pass",
  chapters: [{ title: "Chapter", sections: [{ title: "Section", blocks }] }],
  ...changes,
});

export const numberedTable = (columns: number, rows: number): Table => ({
  title: "Numbers",
  columns: [
    { heading: "Mark" },
    ...Array.from({ length: columns }, (_, column) => ({
      heading: `H${column}`,
      over: `Over ${Math.floor(column / 3)}`,
      decimals: 0,
    })),
  ],
  rows: Array.from({ length: rows }, (_, row) => ({
    cells: [`R${row}`, ...Array.from({ length: columns }, (_, column) => 100_000 + 100 * row + column)],
  })),
});

export const plate = (width: number, height: number): Drawing => ({
  title: "A plate with a caption that is rather longer than the plate is wide",
  scale: 10,
  shapes: [
    {
      kind: "line",
      layer: "concrete",
      points: [
        { x: 0, y: 0 },
        { x: 10 * width, y: 10 * height },
      ],
    },
    { kind: "circle", layer: "bar", centre: { x: 0, y: 0 }, radius: 8, filled: true },
    { kind: "text", layer: "label", text: "{f_ck} at the side", at: { x: -30, y: 0 }, angle: 90 },
  ],
});

export const LONG_TEXT = "The quick check of {tau_v} against {tau_c_max} runs on and on. ".repeat(8);

const terms = Array.from({ length: 14 }, (_, index) => `${index + 1} * w_u * L^2`).join(" + ");

/** Working that is as awkward as can be: long titles, long formulas, and a failure. */
export function awkwardWorking(): Block[] {
  const sheet = Sheet.recording();
  sheet.heading(LONG_TEXT);
  sheet.given({ title: LONG_TEXT, symbol: "M_u", value: -1.2e8, unit: "N mm", source: LONG_TEXT });
  for (const expression of [terms, `(${terms}) / (${terms})`, `sqrt(${terms})`, `max(${terms}, abs(L / w_u))^2`]) {
    const definition = { title: "A long one", clause: "IS 456 26.2.3.3(c), 26.2.5.1 and Fig. 4", expression };
    sheet.step(formula({ ...definition, inputs: { w_u: "N/mm", L: "mm" }, result: { M_x_max: "N mm" } }), {
      w_u: 12.34,
      L: 123_456,
    });
  }
  const requirement = {
    title: "Shear",
    clause: "IS 456 40.2.3",
    kind: "strength",
    unit: "N/mm2",
    where: LONG_TEXT,
  } as const;
  sheet.check({
    ...requirement,
    demand: 2.8001,
    capacity: 2.8,
    symbols: ["tau_v", "tau_c_max"],
    remedy: "Deepen the beam.",
  });
  return sheet.entries;
}
