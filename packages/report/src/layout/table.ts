import { itemAt, sum, type Table, type TableRow, unitLabel } from "@sariya/calc";
import {
  aligned,
  type Box,
  type Font,
  frame,
  heightOf,
  hung,
  type Mark,
  type Measure,
  padded,
  rule,
  SHARE_BEFORE,
  stack,
  upright,
} from "./box.js";
import { partsOf, type SetColumn, type TablePart, underHeadings } from "./columns.js";
import { type Strip, together } from "./flow.js";
import { FONTS, INK, type Room, RULES } from "./style.js";
import { brokenLines, lineHeight, setLine, setLines, setParagraph } from "./text.js";

/** Above and below the text of a row. */
const ROW_PADDING = 0.32;

/** On each side of an `over` heading. */
const OVER_PADDING = 0.6;

/** A taller row is cut, so that it can run over a page. */
const MOST_LINES = 12;

/** A table whose rows take no more than this is never parted. */
const SHORT_TABLE = 50;

const widthOfAll = (columns: readonly SetColumn[]): number => sum(columns, ({ width }) => width);

export function setTable(table: Table, room: Room): Strip[] {
  const { measure } = room;
  const parts = partsOf(table, room);
  const notes = (table.notes ?? []).flatMap((note) => setLines(note, FONTS.aside, room.width, measure));
  return parts.flatMap((part, index) => {
    const headings = headingsOf(part, measure);
    const titled = (title: string): Box =>
      table.title ? stack([setParagraph(title, FONTS.caption, room.width, measure), headings], 0.6) : headings;
    const title = parts.length > 1 ? `${table.title} (part ${index + 1} of ${parts.length})` : table.title;
    const resumes = titled(`${title}, continued`);
    const rows = rowsOf(part, table.rows, measure).map((box) => ({ box, resumes }));
    const least = sum(rows, ({ box }) => heightOf(box)) <= SHORT_TABLE ? rows.length : 3;
    const strips = [{ box: titled(title), keepsWithNext: rows.length > 0 }, ...together(rows, least, 0, 0)];
    if (index < parts.length - 1) return together(strips, 1, 2.4, 2.4);
    const footnotes = notes.map((box, line) => ({ box: line === 0 ? padded(box, 0.7, 0) : box }));
    return together([...strips, ...footnotes], Math.min(notes.length, 4) + 1, 2.4, 2.4);
  });
}

/** The lines between columns: firmer where an `over` heading starts or ends. */
function dividers(columns: readonly SetColumn[], top: number, height: number): Mark[] {
  let x = 0;
  return columns.slice(0, -1).map(({ column, width }, index) => {
    x += width;
    const isWithinGroup = column.over === itemAt(columns, index + 1).column.over;
    return isWithinGroup ? upright(RULES.hair, x, column.over ? top : 0, height) : upright(RULES.thin, x, 0, height);
  });
}

function headingsOf({ columns, size }: TablePart, measure: Measure): Box {
  const bold: Font = { size, bold: true };
  const groups = underHeadings(columns).map((group) => {
    const over = group[0]?.column.over;
    const width = widthOfAll(group);
    const cells = group.map(({ column, width, padding, alignment }) => {
      const unit = unitLabel(column.unit ?? "");
      return stack([
        ...setLines(column.heading, bold, width - 2 * padding, measure, alignment),
        ...(unit ? [aligned(setLine(unit, { size }, measure), width - 2 * padding, alignment)] : []),
      ]);
    });
    return {
      group,
      width,
      cells,
      over: over ? setParagraph(over, bold, width - 2 * OVER_PADDING, measure, "middle") : undefined,
    };
  });
  const tallest = (boxes: Box[]): number => Math.max(0, ...boxes.map((box) => heightOf(box) + 3 * ROW_PADDING));
  const overHeight = tallest(groups.flatMap(({ over }) => over ?? []));
  const height = Math.max(...groups.map(({ over, cells }) => (over ? overHeight : 0) + tallest(cells)));
  const width = widthOfAll(columns);

  const marks = [frame({ fill: INK.shade }, 0, 0, width, height), ...dividers(columns, overHeight, height)];
  let x = 0;
  for (const { group, cells, over, width } of groups) {
    if (over) marks.push(hung(over, x + OVER_PADDING, 1.5 * ROW_PADDING), rule(RULES.hair, x, x + width, overHeight));
    cells.forEach((cell, index) => {
      marks.push(hung(cell, x + itemAt(group, index).padding, height - heightOf(cell) - ROW_PADDING));
      x += itemAt(group, index).width;
    });
  }
  marks.push(rule(RULES.heavy, 0, width, 0), rule(RULES.thin, 0, width, height));
  return { width, above: 0, below: height, marks };
}

function rowsOf({ columns, size }: TablePart, rows: readonly TableRow[], measure: Measure): Box[] {
  const width = widthOfAll(columns);
  const [plain, bold]: [Font, Font] = [{ size }, { size, bold: true }];
  const heightFor = (lines: number): number => lines * lineHeight(plain) + 2 * ROW_PADDING;
  // Rows of one height share their dividers.
  const dividersFor: Mark[] = [];

  return rows.flatMap(({ emphasis }, at) => {
    const font = emphasis ? bold : plain;
    const cells = columns.map(({ texts, width, padding }) =>
      brokenLines(itemAt(texts, at), font, width - 2 * padding, measure),
    );
    const lineCount = Math.max(...cells.map((lines) => lines.length));
    return Array.from({ length: Math.ceil(lineCount / MOST_LINES) }, (_, piece): Box => {
      const [first, end] = [piece * MOST_LINES, Math.min((piece + 1) * MOST_LINES, lineCount)];
      const height = heightFor(end - first);
      const shared = dividersFor[end - first] ?? { kind: "group", x: 0, y: 0, marks: dividers(columns, 0, height) };
      dividersFor[end - first] = shared;
      const marks = [...(emphasis === "failing" ? failingMarks(width, height, font, measure) : []), shared];
      if (emphasis === "total" && piece === 0) marks.push(rule(RULES.thin, 0, width, 0));
      if (end === lineCount) marks.push(rule(at === rows.length - 1 ? RULES.thin : RULES.hair, 0, width, height));
      const lines = lineCount > MOST_LINES ? cells.map((all) => all.slice(first, end)) : cells;
      return { width, above: 0, below: height, marks: marks.concat(cellMarks(columns, lines, font, measure)) };
    });
  });
}

function cellMarks(columns: readonly SetColumn[], cells: readonly string[][], font: Font, measure: Measure): Mark[] {
  const marks: Mark[] = [];
  let x = 0;
  columns.forEach(({ width, padding, alignment }, index) => {
    itemAt(cells, index).forEach((text, line) => {
      if (!text) return;
      const box = setLine(text, font, measure);
      const indent = padding + (width - 2 * padding - box.width) * SHARE_BEFORE[alignment];
      marks.push(hung(box, x + indent, ROW_PADDING + 0.1 + line * lineHeight(font)));
    });
    x += width;
  });
  return marks;
}

/** A shaded row, with a cross in the margin that shows on any copy. */
function failingMarks(width: number, height: number, font: Font, measure: Measure): Mark[] {
  const cross = setLine("✗", { ...font, colour: INK.failing }, measure);
  return [frame({ fill: INK.failingShade }, 0, 0.1, width, height - 0.1), hung(cross, -cross.width - 0.8, ROW_PADDING)];
}
