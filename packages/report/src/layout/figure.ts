import { itemAt, sum } from "@sariya/calc";
import type { Drawing } from "@sariya/drawings";
import { aligned, type Box, heightOf, hung, type Mark, type Measure, type Spot } from "./box.js";
import type { Strip } from "./flow.js";
import { type SetLabel, setLabel } from "./lettering.js";
import { FONTS, LAYER_PENS, type Room } from "./style.js";
import { setParagraph, widthOf } from "./text.js";

const GAP = 5;
const CAPTION_GAP = 1.2;

/** Drawings shrink this far to share a row. */
const LEAST_SHRINK = 0.85;

/** A narrower drawing's caption may be this wide. */
const CAPTION_WIDTH = 36;

/** Kept free on a page for the headings over a drawing, and its caption. */
const HEADROOM = 28;

interface Figure {
  drawing: Drawing;
  natural: Box;
}

export function setFigures(drawings: readonly Drawing[], room: Room): Strip[] {
  const rows: Figure[][] = [];
  for (const drawing of drawings) {
    const figure = { drawing, natural: setDrawing(drawing, 1, room.measure) };
    const last = rows.at(-1);
    if (last && shrinkAcross([...last, figure], room) >= LEAST_SHRINK) last.push(figure);
    else rows.push([figure]);
  }
  return rows.map((figures) => ({ box: setRow(figures, room), before: 2.5, after: 2.5 }));
}

const slotOf = ({ drawing, natural }: Figure, { measure }: Room): number =>
  Math.max(natural.width, Math.min(CAPTION_WIDTH, widthOf(drawing.title, FONTS.caption, measure)), 1);

const shrinkAcross = (figures: readonly Figure[], room: Room): number =>
  Math.min(1, (room.width - GAP * (figures.length - 1)) / sum(figures, (figure) => slotOf(figure, room)));

/** The drawings stand on one line, each in the middle of its share of the width, with their captions level. */
function setRow(figures: readonly Figure[], room: Room): Box {
  const across = shrinkAcross(figures, room);
  const boxes = figures.map(({ drawing, natural }) => {
    const shrink = Math.min(across, (room.height - HEADROOM) / heightOf(natural));
    return shrink < 1 ? setDrawing(drawing, shrink, room.measure) : natural;
  });
  const slots = figures.map((figure) => slotOf(figure, room) * across);
  const spare = (room.width - GAP * (figures.length - 1) - sum(slots, Number)) / figures.length;
  const foot = Math.max(...boxes.map(heightOf));
  const row: Box = { width: room.width, above: 0, below: foot, marks: [] };
  let x = 0;
  figures.forEach(({ drawing }, index) => {
    const [box, width] = [itemAt(boxes, index), itemAt(slots, index) + spare];
    row.marks.push(hung(aligned(box, width, "middle"), x, foot - heightOf(box)));
    if (drawing.title) {
      const caption = setParagraph(drawing.title, FONTS.caption, width, room.measure, "middle");
      row.marks.push(hung(caption, x, foot + CAPTION_GAP));
      row.below = Math.max(row.below, foot + CAPTION_GAP + heightOf(caption));
    }
    x += width + GAP;
  });
  return row;
}

/** Lettering shrinks with the shapes, so that labels which were clear of each other stay so. */
function setDrawing({ shapes, scale }: Drawing, shrink: number, measure: Measure): Box {
  const onPaper = ({ x, y }: Spot): Spot => ({ x: (x * shrink) / scale, y: (-y * shrink) / scale });
  const [low, high] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ];
  const cover = ({ x, y }: Spot): void => {
    [low.x, low.y] = [Math.min(low.x, x), Math.min(low.y, y)];
    [high.x, high.y] = [Math.max(high.x, x), Math.max(high.y, y)];
  };

  const labels: SetLabel[] = [];
  const marks = shapes.flatMap((shape): Mark[] => {
    if (shape.kind === "text") {
      const label = setLabel(shape, onPaper(shape.at), labels, { shrink, measure });
      labels.push(label);
      label.corners.forEach(cover);
      return label.marks;
    }
    const { fill, ...outline } = LAYER_PENS[shape.layer];
    const pen = shape.kind !== "line" && shape.filled ? { ...outline, fill } : outline;
    if (shape.kind === "circle") {
      const [{ x, y }, radius] = [onPaper(shape.centre), (shape.radius * shrink) / scale];
      for (const side of [-radius, radius]) cover({ x: x + side, y: y + side });
      // A heavy outline would swell a bar seen end on.
      return [{ kind: "circle", x, y, radius, pen: shape.filled ? { ...pen, width: Math.min(pen.width, 0.15) } : pen }];
    }
    const points = shape.points.map(onPaper);
    points.forEach(cover);
    return points.length > 1 ? [{ kind: "path", x: 0, y: 0, points, closed: shape.kind === "polygon", pen }] : [];
  });
  if (marks.length === 0) return { width: 0, above: 0, below: 0, marks };
  return { width: high.x - low.x, above: -low.y, below: high.y, marks: [{ kind: "group", x: -low.x, y: 0, marks }] };
}
