import { itemAt } from "@sariya/calc";
import type { Design } from "@sariya/design";
import type { Point } from "@sariya/input";
import { centreOf, type Floor } from "@sariya/planning";
import { line } from "../annotation.js";
import type { Drawing, Shape } from "../drawing.js";
import { type Paper, planBase } from "./grid.js";
import { boundsAround } from "./lettering.js";
import {
  columnOutline,
  cornerLabel,
  filled,
  padLabel,
  panelLabel,
  spanArrows,
  spanLabel,
  spanOutline,
  type Tag,
  tagOf,
} from "./members.js";

export interface KeyPlanOptions {
  paper: Paper;
  /** Groups may differ between levels that share a plan, so a drawing for several levels goes without. */
  withGroups: boolean;
}

/** One level from above: its slabs and beams, and the columns under it. */
export function keyPlan(design: Design, floor: Floor, { paper, withGroups }: KeyPlanOptions): Drawing {
  const { structure } = design.actions.loads;
  const columns = structure.columns.flatMap((column) => {
    const lift = column.lifts.find(({ bottom, top }) => bottom < floor.level.at && floor.level.at <= top);
    if (!lift) return [];
    const tag = tagOf(column.mark, design.columns.outcomes.get(lift.id), withGroups);
    return [{ outline: columnOutline(column, lift.size), tag }];
  });
  const spans = floor.runs
    .flatMap((run) => run.spans)
    .map((span) => ({
      span,
      outline: spanOutline(span),
      tag: tagOf(span.mark, design.beams.outcomes.get(span.id), withGroups),
    }));
  const panels = floor.panels.map((panel) => ({
    panel,
    tag: tagOf(panel.mark, design.slabs.outcomes.get(panel.id), withGroups),
  }));

  const extent = [...columns, ...spans, ...floor.panels].flatMap(({ outline }) => outline);
  const { scale, grid, lettering } = planBase(
    structure.building,
    [...extent, ...structure.columns.map(({ at }) => at)],
    paper,
  );
  for (const { outline } of [...columns, ...spans]) lettering.reserve(boundsAround(outline));

  const shapes: Shape[] = [
    ...grid,
    ...panels.map(({ panel }) => filled("hidden", panel.outline)),
    ...floor.panels.flatMap(({ edges }) =>
      edges.filter(({ support }) => support === "free").map(({ from, to }) => line("concrete", from, to)),
    ),
    // A level without slabs is all openings, and crossing them would only hide its marks.
    ...(panels.length > 0 ? floor.openings.flatMap(crossed) : []),
    ...spans.map(({ outline, tag }) => filled(tag.fails ? "failing" : "concrete", outline)),
    ...columns.map(({ outline }) => filled("column", outline)),
    ...failingOutlines(columns),
    ...columns.flatMap(({ outline, tag }) => lettering.write(cornerLabel(boundsAround(outline), tag, scale))),
    ...spans.flatMap(({ span, tag }) => lettering.write(spanLabel(span, tag, scale))),
    ...panels.flatMap(({ panel, tag }) => lettering.write(panelLabel(panel, tag, scale))),
    ...floor.panels.flatMap((panel) => spanArrows(panel, lettering)),
  ];
  return { title: "", scale, shapes };
}

/** Unfilled, so that a column stands out from a failing beam, and two pads show where they overlap. */
const failingOutlines = (members: readonly { outline: Point[]; tag: Tag }[]): Shape[] =>
  members.filter(({ tag }) => tag.fails).map(({ outline }) => ({ kind: "polygon", layer: "failing", points: outline }));

/** The cross stops short of the corners, where the columns' marks are. */
const CROSS_REACH = 0.6;

function crossed(opening: readonly Point[]): Shape[] {
  const centre = centreOf(opening);
  const short = ({ x, y }: Point): Point => ({
    x: centre.x + CROSS_REACH * (x - centre.x),
    y: centre.y + CROSS_REACH * (y - centre.y),
  });
  return opening.map((corner) => line("label", centre, short(corner)));
}

export interface PlannedFooting {
  mark: string;
  outline: Point[];
}

/** The pads, each under its column's lowest lift. */
export function footingKeyPlan(design: Design, footings: readonly PlannedFooting[], paper: Paper): Drawing {
  const { structure } = design.actions.loads;
  const columns = structure.columns.map((column) => ({
    column,
    outline: columnOutline(column, itemAt(column.lifts, 0).size),
  }));
  const pads = footings.map(({ mark, outline }) => ({
    outline,
    tag: tagOf(mark, design.footings.outcomes.get(mark), true),
  }));
  const { scale, grid, lettering } = planBase(
    structure.building,
    [...columns, ...pads].flatMap(({ outline }) => outline),
    paper,
  );
  for (const { outline } of columns) lettering.reserve(boundsAround(outline));
  const columnMarks = columns.flatMap(({ column, outline }) =>
    lettering.write(cornerLabel(boundsAround(outline), { mark: column.mark, fails: false }, scale)),
  );
  for (const { outline } of pads) lettering.reserve(boundsAround(outline));
  const shapes = [
    ...pads.map(({ outline }) => filled("concrete", outline)),
    ...failingOutlines(pads),
    ...grid,
    ...columns.map(({ outline }) => filled("column", outline)),
    ...columnMarks,
    ...pads.flatMap(({ outline, tag }) => lettering.write(padLabel(boundsAround(outline), tag, scale))),
  ];
  return { title: "", scale, shapes };
}
