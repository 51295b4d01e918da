import { groupBy, itemAt } from "@sariya/calc";

const padded = (mark: string): string => mark.replace(/\d+/g, (digits) => digits.padStart(9, "0"));

/** B2 comes before B10, whatever the machine's locale. */
export const inMarkOrder = (a: string, b: string): number =>
  Number(padded(a) > padded(b)) - Number(padded(a) < padded(b));

const follows = (mark: string, earlier: string): boolean =>
  mark !== earlier && earlier.replace(/\d+$/, (digits) => String(Number(digits) + 1)) === mark;

/** Each mark once and in order, with three or more in a row as a range: "B1 to B4, B9". */
export function markList(marks: Iterable<string>): string {
  const ranges: string[][] = [];
  for (const mark of [...new Set(marks)].sort(inMarkOrder)) {
    const last = ranges.at(-1);
    if (last && follows(mark, itemAt(last, -1))) last.push(mark);
    else ranges.push([mark]);
  }
  return ranges.map((range) => (range.length > 2 ? `${range[0]} to ${range.at(-1)}` : range.join(", "))).join(", ");
}

/** Levels that list the same marks share a line: "First, Second: B1 to B4". */
export function memberList(members: readonly { mark: string; level?: string }[]): string {
  const byLevel = [...groupBy(members, ({ level }) => level)];
  return [...groupBy(byLevel, ([, onLevel]) => markList(onLevel.map(({ mark }) => mark)))]
    .map(([marks, levels]) => [levels.map(([level]) => level).join(", "), marks].filter(Boolean).join(": "))
    .join("\n");
}
