import { formula, Sheet } from "@sariya/calc";
import type { Block } from "@sariya/sheets";
import { describe, expect, it } from "vitest";
import { faultsOf, pagesOf, textOn, wordsOn } from "./proof.fixture.js";
import { awkwardWorking, documentOf, LONG_TEXT, numberedTable, plate } from "./sample.fixture.js";

const textOf = (blocks: Block[]): string => pagesOf(documentOf(blocks)).map(textOn).join(" ");

describe("pages", () => {
  it.each(["portrait", "landscape"] as const)(
    "hold awkward blocks without overlap or overflow, in %s",
    (orientation) => {
      const wordy = {
        title: LONG_TEXT,
        columns: [{ heading: LONG_TEXT }, { heading: "W".repeat(90) }],
        notes: [LONG_TEXT],
      };
      const blocks: Block[] = [
        ...awkwardWorking(),
        { kind: "table", table: numberedTable(70, 90) },
        {
          kind: "table",
          table: { ...wordy, rows: [{ cells: [LONG_TEXT.repeat(40), "x".repeat(500)], emphasis: "failing" }] },
        },
        {
          kind: "figures",
          drawings: [plate(500, 20), plate(20, 900), ...Array.from({ length: 9 }, () => plate(25, 25))],
        },
        { kind: "list", items: [LONG_TEXT, LONG_TEXT] },
        { kind: "notice", text: LONG_TEXT.repeat(30) },
        { kind: "signatures", roles: ["Designed by", "Checked by"] },
      ];
      const project = {
        name: "A very long name ".repeat(12),
        client: LONG_TEXT,
        date: "the twenty-first of December, 2026",
      };
      expect(
        faultsOf(pagesOf(documentOf(blocks, { orientation, project, status: "fail", cover: blocks.slice(-1) }))),
      ).toEqual([]);
    },
  );

  it("keep apart the labels that a drawing puts in one place", () => {
    const { shapes, ...rest } = plate(20, 20);
    const drawings = [{ ...rest, shapes: [...shapes, ...shapes, ...shapes] }];
    expect(faultsOf(pagesOf(documentOf([{ kind: "figures", drawings }])))).toEqual([]);
  });

  it("never end with a heading", () => {
    for (let lines = 50; lines < 66; lines++) {
      const filler = Array.from({ length: lines }, (): Block => ({ kind: "note", text: "Filler" }));
      const pages = pagesOf(
        documentOf([...filler, { kind: "heading", text: "Heading" }, { kind: "table", table: numberedTable(2, 20) }]),
      );
      expect(pages.map(textOn).find((text) => text.includes("Heading"))).toContain("R2");
    }
  });

  it("list each section in the contents with the page on which it starts", () => {
    const sections = Array.from({ length: 170 }, (_, index) => ({
      title: `Group-${index}`,
      blocks: [{ kind: "table", table: numberedTable(1, index % 7) } as const],
    }));
    const pages = pagesOf(documentOf([], { cover: [], chapters: [{ title: "Beams", sections }] }));
    const texts = pages.map((page) => wordsOn(page).map(({ text }) => text));
    const contents = texts.filter((page) => page.includes("Contents")).flat();
    for (const { title } of sections) {
      const page = texts.findLastIndex((each) => each.includes(title)) + 1;
      expect(contents[contents.indexOf(title) + 1]).toBe(String(page));
    }
    expect(texts[4]).toContain(`Page 5 of ${pages.length}`);
    expect(faultsOf(pages)).toEqual([]);
  });
});

describe("a table", () => {
  it("repeats its headings on every page", () => {
    const pages = pagesOf(documentOf([{ kind: "table", table: numberedTable(4, 200) }]));
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(textOn(page)).toMatch(/Over 0 H0 H1 H2/);
  });

  it("that is too wide is split, and prints every cell once beside its row's mark", () => {
    const table = numberedTable(60, 2);
    const words = textOf([{ kind: "table", table }]).split(" ");
    const numbers = table.rows.flatMap(({ cells }) => cells.slice(1).map(String));
    expect(words.filter((word) => /^\d{6}$/.test(word)).sort()).toEqual(numbers.sort());
    expect(words.filter((word) => word === "R1")).toHaveLength(words.filter((word) => word === "(part").length);
  });
});

describe("working", () => {
  it("prints a step as symbol, formula, numbers and result", () => {
    const sheet = Sheet.recording();
    const definition = { title: "Moment", clause: "Statics", expression: "w * (a + b)" };
    sheet.step(formula({ ...definition, inputs: { w: "", a: "", b: "" }, result: { M: "" } }), {
      w: 2.3,
      a: 5.2,
      b: 3.1,
    });
    expect(textOf(sheet.entries).replaceAll(" ", "")).toContain("MomentStaticsM=w(a+b)=2.3×(5.2+3.1)=19.09");
  });

  it("shows a narrow failure as one, with its remedy", () => {
    expect(textOf(awkwardWorking())).toMatch(/2\.8001 N\/mm² +> .*2\.8 N\/mm².* 1\.01 FAIL Deepen the beam\./);
  });
});
