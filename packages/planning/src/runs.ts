import { groupBy, itemAt, lookUp, neighbours } from "@sariya/calc";
import type { BeamEntry, Point } from "@sariya/input";
import {
  covers,
  distanceAlong,
  lengthOf,
  overlap,
  passesThrough,
  pointKey,
  pointText,
  type Segment,
} from "./geometry.js";
import type { ColumnLayout, Complain, RunLayout, SpanLayout, SupportLayout } from "./layout.js";
import type { Line } from "./lines.js";
import { lastMark, marksFor, memberId } from "./marks.js";
import { latest } from "./refine.js";
import type { Extent, Span } from "./structure.js";

/** An entry, and the parts of one span that it names. */
interface Naming {
  entry: BeamEntry;
  extents: Extent[];
}

/** Cuts each line into spans at its supports. */
export function runsOf(
  level: string,
  lines: readonly (Line & { supports: Point[] })[],
  columns: readonly ColumnLayout[],
  complain: Complain,
): RunLayout[] {
  const cuts = lines.flatMap((line) =>
    neighbours(line.supports).map(([from, to]) => ({
      line,
      from,
      to,
      namings: namingsOf({ from, to }, line, complain),
    })),
  );
  const marks = marksFor(
    "B",
    cuts.map(({ namings }) => lastMark(namings.map(({ entry }) => entry))),
    complain,
  );
  const spans = cuts.map((cut, index) => spanOf(level, itemAt(marks, index), cut, cut.namings));

  const columnAt = new Map(columns.map(({ at, mark }) => [pointKey(at), mark]));
  const supportAt = (at: Point): SupportLayout => {
    const column = columnAt.get(pointKey(at));
    if (column !== undefined) return { at, kind: "column", column };
    const carrier = itemAt(
      spans.filter((span) => passesThrough(span, at)),
      0,
    );
    return { at, kind: "beam", span: carrier.id, x: distanceAlong(carrier, at) };
  };

  const spansOf = groupBy(spans.keys(), (index) => itemAt(cuts, index).line);
  return lines.map((line) => {
    const ofLine = lookUp(spansOf, line).map((index) => itemAt(spans, index));
    const name = [...new Set([itemAt(ofLine, 0).mark, itemAt(ofLine, -1).mark])].join("-");
    return { id: memberId(level, name), name, level, spans: ofLine, supports: line.supports.map(supportAt) };
  });
}

function namingsOf(span: Segment, line: Line, complain: Complain): Naming[] {
  const namings = [...groupBy(line.stretches, ({ entry }) => entry)]
    .map(([entry, stretches]) => ({ entry, extents: stretches.flatMap((stretch) => overlap(span, stretch) ?? []) }))
    .filter(({ extents }) => extents.length > 0);

  for (const key of ["size", "mark"] as const) {
    const giving = namings.filter(({ entry }) => entry[key] !== undefined);
    const last = giving.at(-1);
    if (!last) continue;
    const agreeing = giving.filter(({ entry }) => JSON.stringify(entry[key]) === JSON.stringify(last.entry[key]));
    const named = agreeing
      .flatMap(({ extents }) => extents)
      .reduce<Extent[]>((all, next) => [...without(all, next), next], []);
    if (!covers(named, lengthOf(span))) {
      complain(
        last.entry.place,
        `This gives a ${key} to only part of the span from ${pointText(span.from)} to ${pointText(span.to)}.`,
        `A span has one ${key}: give it from support to support.`,
      );
    }
  }
  return namings;
}

function spanOf(level: string, mark: string, { from, to }: Segment, namings: readonly Naming[]): SpanLayout {
  const entries = namings.map(({ entry }) => entry);
  return {
    id: memberId(level, mark),
    mark,
    level,
    from,
    to,
    length: lengthOf({ from, to }),
    size: latest(entries, "size"),
    walls: wallsOf(namings),
    lineLoads: namings.flatMap(({ entry, extents }) =>
      entry.loads
        .filter(({ at }) => at === undefined)
        .flatMap(({ dead, live }) => extents.map((extent) => ({ ...extent, dead, live }))),
    ),
    pointLoads: [],
    place: itemAt(entries, 0).place,
  };
}

function wallsOf(namings: readonly Naming[]): Span["walls"] {
  let walls: Span["walls"] = [];
  for (const { entry, extents } of namings) {
    const { wall, place } = entry;
    if (wall === undefined) continue;
    for (const extent of extents) {
      walls = without(walls, extent);
      if (wall !== "none") walls.push({ ...extent, wall, place });
    }
  }
  return walls.sort((a, b) => a.from - b.from).reduce<Span["walls"]>(joinWall, []);
}

function joinWall(walls: Span["walls"], next: Span["walls"][number]): Span["walls"] {
  const last = walls.at(-1);
  const goesOn = last?.wall === next.wall && last.to === next.from;
  return goesOn ? [...walls.slice(0, -1), { ...last, to: next.to }] : [...walls, next];
}

function without<Part extends Extent>(parts: readonly Part[], cut: Extent): Part[] {
  return parts
    .flatMap((part) => [
      { ...part, to: Math.min(part.to, cut.from) },
      { ...part, from: Math.max(part.from, cut.to) },
    ])
    .filter(({ from, to }) => to > from);
}
