import type { Block, Chapter, Document } from "@sariya/sheets";
import { setBlock } from "./blocks.js";
import { type Box, backed, type Mark, type Measure, padded, row, rule } from "./box.js";
import { paginate, type Strip } from "./flow.js";
import { type ContentsEntry, contentsPages, coverPages } from "./front.js";
import { FONTS, type Room, RULES, roomOf } from "./style.js";
import { setLine, setParagraph } from "./text.js";
import { TITLE_BLOCK_HEIGHT, titleBlock } from "./title-block.js";

export interface Page {
  width: number;
  height: number;
  marks: Mark[];
}

/** A4. An upright page has room at its left for binding. */
export const PAPER = {
  portrait: { width: 210, height: 297, left: 20, right: 12, top: 10, bottom: 11 },
  landscape: { width: 297, height: 210, left: 12, right: 12, top: 10, bottom: 10 },
} as const;

const BODY_TOP = TITLE_BLOCK_HEIGHT + 4;

export function layOut(document: Document, measure: Measure): Page[] {
  const { width, height, left, right, top, bottom } = PAPER[document.orientation];
  const room = roomOf(width - left - right, height - top - bottom - BODY_TOP, measure);
  const body = document.chapters.flatMap((chapter, index) => chapterPages(chapter, String(index + 1), room));
  const all = [...frontPages(document, entriesOf(body), room), ...body];
  return all.map(({ chapter, marks }, index) => {
    const heading = titleBlock(document, { chapter, page: index + 1, pages: all.length }, room);
    const content: Mark = { kind: "group", x: 0, y: BODY_TOP, marks };
    return { width, height, marks: [{ kind: "group", x: left, y: top, marks: [...heading, content] }] };
  });
}

interface PageBody {
  /** What the title block calls it. */
  chapter: string;
  marks: Mark[];
  /** The headings on it. */
  targets?: Target[];
}

type Target = Mark & { kind: "target" };

/** A page that opens in the middle of a section names that section in its title block. */
function chapterPages(chapter: Chapter, number: string, room: Room): PageBody[] {
  let open: Target | undefined;
  return paginate(chapterStrips(chapter, number, room), room.height).map((marks) => {
    const headings = marks.map((strip) =>
      strip.kind === "group" ? strip.marks.find((mark) => mark.kind === "target") : undefined,
    );
    const targets = headings.filter((target) => target !== undefined);
    const continued = open?.depth === 1 && !headings[0] ? `  ›  ${open.name}  ${open.title}` : "";
    open = targets.at(-1) ?? open;
    return { chapter: `${number}  ${chapter.title}${continued}`, marks, targets };
  });
}

function frontPages(document: Document, entries: readonly ContentsEntry[], room: Room): PageBody[] {
  if (!document.cover) return [];
  const cover = coverPages(document, document.cover, room);
  const heading = setLine("Contents", FONTS.chapter, room.measure);
  // The contents' own length moves every page number, but no page number changes that length.
  const { length } = contentsPages(entries, 0, heading, room);
  const contents = contentsPages(entries, cover.length + length + 1, heading, room);
  return [
    ...cover.map((marks) => ({ chapter: "Cover", marks })),
    ...contents.map((marks) => ({ chapter: "Contents", marks })),
  ];
}

const entriesOf = (body: readonly PageBody[]): ContentsEntry[] =>
  body.flatMap(({ targets = [] }, page) =>
    targets.map(({ name, title, depth }) => ({ number: name, title, depth, page })),
  );

/** A table goes without its title where the section's heading has just said it. */
const untitledIf = (title: string, block: Block): Block =>
  block.kind === "table" && block.table.title === title ? { ...block, table: { ...block.table, title: "" } } : block;

function chapterStrips({ title, sections }: Chapter, number: string, room: Room): Strip[] {
  // A lone section that repeats the chapter's title needs no heading of its own.
  const isHeaded = (section: string): boolean => sections.length > 1 || section !== title;
  return [
    { box: numberedHeading(number, title, 0, room), after: 2, keepsWithNext: true },
    ...sections.flatMap((section, index): Strip[] => {
      const blocks = section.blocks.flatMap((block) => setBlock(untitledIf(section.title, block), room));
      if (!isHeaded(section.title)) return blocks;
      const box = numberedHeading(`${number}.${index + 1}`, section.title, 1, room);
      return [{ box, before: index === 0 ? 2 : 5.5, after: 1, opens: 16 }, ...blocks];
    }),
  ];
}

function numberedHeading(number: string, title: string, depth: 0 | 1, { width, measure }: Room): Box {
  const font = depth === 0 ? FONTS.chapter : FONTS.section;
  const lead = setLine(`${number}   `, font, measure);
  const box = padded(row([lead, setParagraph(title, font, width - lead.width, measure)]), 0, 0.4);
  const target: Mark = { kind: "target", x: 0, y: -box.above, name: number, title, depth };
  return depth === 0 ? backed(box, target) : backed(box, target, rule(RULES.heavy, 0, width, box.below));
}
