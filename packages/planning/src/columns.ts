import { groupBy, itemAt } from "@sariya/calc";
import type { Building, ColumnEntry, Level, Size } from "@sariya/input";
import { inReadingOrder, pointKey, pointText, snapped } from "./geometry.js";
import type { ColumnLayout, Complain } from "./layout.js";
import { lastMark, marksFor } from "./marks.js";
import { latest } from "./refine.js";

export function layOutColumns({ columns, levels }: Building, complain: Complain): ColumnLayout[] {
  const mentions = columns.flatMap((entry) => entry.at.map((point) => ({ at: snapped(point), entry })));
  const sites = [...groupBy(mentions, ({ at }) => pointKey(at)).values()]
    .map((site) => ({ at: itemAt(site, 0).at, entries: site.map(({ entry }) => entry) }))
    .sort((a, b) => inReadingOrder(a.at, b.at));
  const marks = marksFor(
    "C",
    sites.map(({ entries }) => lastMark(entries)),
    complain,
  );

  return sites.map(({ at, entries }, index) => {
    refuseWhatIsNotDesigned(entries, complain);
    const { place } = itemAt(entries, -1);
    const sizes = liftSizes(entries, levels);
    if (sizes.some((size, lift) => isLarger(size, sizes[lift - 1]))) {
      complain(
        place,
        `The column at ${pointText(at)} is larger in one lift than in the lift below, which this version does not design.`,
        "Make each lift at least as large, both ways, as the one above it.",
      );
    }
    return { mark: itemAt(marks, index), at, sizes, place };
  });
}

const isLarger = (size?: Size, below?: Size): boolean => !!size && !!below && (size.x > below.x || size.y > below.y);

function liftSizes(entries: readonly ColumnEntry[], levels: readonly Level[]): (Size | undefined)[] {
  const indexOf = (name: string): number => levels.findIndex((level) => level.name === name);
  const upTo = latest(entries, "upTo");
  const isTurned = Math.abs(latest(entries, "angle") ?? 0) % 180 === 90;
  return levels.slice(0, upTo === undefined ? undefined : indexOf(upTo) + 1).map((_, lift) => {
    const step = latest(entries, "sizes")?.findLast(({ level }) => indexOf(level) <= lift);
    const size = step?.size ?? latest(entries, "size");
    return size && isTurned ? { x: size.y, y: size.x } : size;
  });
}

function refuseWhatIsNotDesigned(entries: readonly ColumnEntry[], complain: Complain): void {
  for (const { angle = 0, from, place } of entries) {
    if (angle % 90 !== 0) {
      complain(
        place,
        `This version does not design a column turned by ${angle}°.`,
        "Turn it by a multiple of 90°, or leave out `angle`.",
      );
    }
    if (from !== undefined) {
      complain(
        place,
        `This version does not design a floating column, which starts at ${from} instead of on a footing.`,
        "Leave out `from`, to take the column down to a footing.",
      );
    }
  }
}
