import { groupBy, letters } from "@sariya/calc";
import type { Place } from "@sariya/input";
import type { Complain } from "./layout.js";

/** The mark that the file gives, and the entry that gives it. */
export interface GivenMark {
  mark: string;
  place: Place;
}

/** A mark for each member. One entry's mark over several members takes a, b, c; the unmarked are numbered in turn. */
export function marksFor(prefix: string, given: readonly (GivenMark | undefined)[], complain: Complain): string[] {
  const byEntry = groupBy(given.keys(), (index) => given[index]?.place);
  const marks = given.map((each, index) => {
    const sharing = byEntry.get(each?.place) ?? [];
    return each && each.mark + (sharing.length > 1 ? letters(sharing.indexOf(index)).toLowerCase() : "");
  });
  given.forEach((each, index) => {
    if (each && marks.indexOf(marks[index]) < index) {
      complain(each.place, `The mark ${marks[index]} is given twice.`, "Give each member a mark of its own.");
    }
  });

  const taken = new Set([...marks, ...given.map((each) => each?.mark)]);
  let number = 0;
  const nextFree = (): string => {
    do number++;
    while (taken.has(`${prefix}${number}`));
    return `${prefix}${number}`;
  };
  return marks.map((mark) => mark ?? nextFree());
}

export const memberId = (level: string, mark: string): string => `${level}/${mark}`;

/** Of entries that refine one another, the last to give a mark. */
export function lastMark(entries: readonly { mark?: string; place: Place }[]): GivenMark | undefined {
  const entry = entries.findLast(({ mark }) => mark !== undefined);
  return entry?.mark === undefined ? undefined : { mark: entry.mark, place: entry.place };
}
