import type { Document } from "@sariya/sheets";
import { type Font, frame, hung, type Mark, placed } from "./box.js";
import { FONTS, INK, type Room, RULES } from "./style.js";
import { setFitted, setLine } from "./text.js";

const ROW_HEIGHT = 6.6;
const PADDING = 1.2;
const SIDE_WIDTH = 27;

export const TITLE_BLOCK_HEIGHT = 2 * ROW_HEIGHT;

export interface PageHeading {
  chapter: string;
  page: number;
  pages: number;
}

export function titleBlock(document: Document, { chapter, page, pages }: PageHeading, room: Room): Mark[] {
  const { width, measure } = room;
  const documentWidth = 40;
  const wide = width - 2 * SIDE_WIDTH - documentWidth;
  const fails = document.status === "fail";
  const status: Font = fails ? { ...FONTS.strong, colour: INK.failing } : FONTS.body;
  const rows: [label: string, value: string, width: number, font: Font][][] = [
    [
      ["Project", document.project.name, wide, FONTS.strong],
      ["Document", document.title, documentWidth, FONTS.body],
      ["Designed", "", SIDE_WIDTH, FONTS.body],
      ["Date", document.project.date ?? "", SIDE_WIDTH, FONTS.body],
    ],
    [
      ["Chapter", chapter, wide, FONTS.body],
      ["Status of the building", fails ? "✗ FAILS: not for construction" : "All members pass", documentWidth, status],
      ["Checked", "", SIDE_WIDTH, FONTS.body],
      ["Sheet", `Page ${page} of ${pages}`, SIDE_WIDTH, FONTS.strong],
    ],
  ];
  const marks = rows.flatMap((cells, index) => {
    const y = index * ROW_HEIGHT;
    let right = 0;
    return cells.flatMap(([label, value, cellWidth, font]) => {
      const x = right;
      right += cellWidth;
      return [
        frame(RULES.thin, x, y, cellWidth, ROW_HEIGHT),
        hung(setLine(label, FONTS.label, measure), x + PADDING, y + 0.4),
        placed(setFitted(value, font, cellWidth - 2 * PADDING, measure), x + PADDING, y + ROW_HEIGHT - 1.3),
      ];
    });
  });
  return [...marks, frame(RULES.heavy, 0, 0, width, TITLE_BLOCK_HEIGHT)];
}
