import type { Block, Document } from "@sariya/sheets";
import { setBlock } from "./blocks.js";
import { aligned, type Box, backed, heightOf, type Mark, padded, row, rule, stack } from "./box.js";
import { paginate, type Strip } from "./flow.js";
import { FONTS, type Room, RULES } from "./style.js";
import { brokenLines, setLine, setLines, setParagraph } from "./text.js";

/** A chapter or a section, and the page of the body on which it starts, counted from 0. */
export interface ContentsEntry {
  number: string;
  title: string;
  depth: 0 | 1;
  page: number;
}

export function coverPages({ title, project }: Document, blocks: readonly Block[], room: Room): Mark[][] {
  const { width, measure } = room;
  const particulars = Object.entries({
    Client: project.client,
    Location: project.location,
    Engineer: project.engineer,
    Date: project.date,
  }).flatMap(([label, value]): Strip[] => {
    if (!value) return [];
    const name = aligned(setLine(label, { ...FONTS.aside, size: FONTS.notice.size }, measure), 22);
    return [{ box: row([name, setParagraph(value, FONTS.notice, width - name.width, measure)]), after: 1.5 }];
  });
  const gap = (height: number): Strip => ({ box: { width, above: 0, below: height, marks: [] } });
  const subtitle = padded(setParagraph(title, FONTS.subtitle, width, measure), 2, 4);
  const strips: Strip[] = [
    ...setLines(project.name, FONTS.cover, width, measure).map((box) => ({ box })),
    { box: backed(subtitle, rule(RULES.heavy, 0, width, subtitle.below)), after: 5 },
    ...particulars,
    gap(2),
    ...blocks.flatMap((block) => setBlock(block, room)),
  ];
  // The title stands a little way down the page, if the rest leaves room.
  const lowered = paginate([gap(room.height / 10), ...strips], room.height);
  return lowered.length === 1 ? lowered : paginate(strips, room.height);
}

const NUMBER_WIDTH = 8.5;
const PAGE_NUMBER_WIDTH = 8;
const GUTTER = 8;

function contentsLine({ number, title, depth, page }: ContentsEntry, firstPage: number, room: Room): Strip {
  const { width, measure } = room;
  const font = depth === 0 ? FONTS.heading : FONTS.body;
  const titleWidth = width - NUMBER_WIDTH - PAGE_NUMBER_WIDTH;
  const lines = brokenLines(title, font, titleWidth, measure).map((text, index, all) => {
    const lead = row([
      aligned(setLine(index === 0 ? number : "", font, measure), NUMBER_WIDTH),
      setLine(text, font, measure),
    ]);
    if (index < all.length - 1) return lead;
    const folio = setLine(String(firstPage + page), font, measure);
    const leader = rule({ ...RULES.thin, dashes: [0.16, 0.9] }, lead.width + 1, width - folio.width - 1, 0);
    return backed(row([lead, aligned(folio, width - lead.width, "end")]), leader);
  });
  const box = stack(lines);
  const link: Mark = { kind: "link", x: 0, y: -box.above, width, height: heightOf(box), to: number };
  return { box: backed(box, link), before: depth === 0 ? 3 : 0.5, keepsWithNext: depth === 0 };
}

/** In one column if a page holds it, and otherwise in two. `firstPage` is the number of the body's first page. */
export function contentsPages(
  entries: readonly ContentsEntry[],
  firstPage: number,
  heading: Box,
  room: Room,
): Mark[][] {
  const top = heightOf(heading) + 3;
  const columnsOf = (width: number): Mark[][] =>
    paginate(
      entries.map((entry) => contentsLine(entry, firstPage, { ...room, width })),
      room.height - top,
    );
  const half = (room.width - GUTTER) / 2;
  const wide = columnsOf(room.width);
  const columns = wide.length === 1 ? wide : columnsOf(half);
  return Array.from({ length: Math.ceil(columns.length / 2) }, (_, page): Mark[] => [
    { kind: "group", x: 0, y: heading.above, marks: heading.marks },
    { kind: "group", x: 0, y: top, marks: columns[2 * page] ?? [] },
    { kind: "group", x: half + GUTTER, y: top, marks: columns[2 * page + 1] ?? [] },
  ]);
}
