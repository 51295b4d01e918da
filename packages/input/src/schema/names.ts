import type * as z from "zod";
import type { Axis, GridLine } from "../building.js";
import { likelyMeant, suggestion } from "../spelling.js";
import { branchAt, isKeyed, itemsOf, quoted, type Tree } from "../text/tree.js";
import { type Complain, NUMBER_OR_TEXT, scalar, words } from "./fields.js";
import { GRID_LINES } from "./grid.js";

/**
 * What a file names, gathered before it is checked so that wrong names and wrong shapes are told together.
 * A part is undefined where a mistake hides its names; any name then passes, and the mistake is told only once.
 */
export interface Names {
  grid: Record<Axis, GridLine[] | undefined>;
  level: string[] | undefined;
  plan: string[] | undefined;
  wall: string[] | undefined;
  /** Each column's mark, with its `at` as written. */
  marks: ReadonlyMap<string, Tree | undefined> | undefined;
}

const isMisspelt = (tree: Tree, key: string): boolean =>
  isKeyed(tree) && !Object.hasOwn(tree, key) && Object.keys(tree).some((typed) => likelyMeant(typed, [key]));

const isLeftOut = (tree: Tree, key: string): boolean => branchAt(tree, key) === undefined && !isMisspelt(tree, key);

const keysOf = (tree: Tree | undefined): string[] | undefined => (isKeyed(tree) ? Object.keys(tree) : undefined);

export const wordsAt = (tree: Tree, key: string): string | undefined => words.safeParse(branchAt(tree, key)).data;

function marksIn(columns: Tree | undefined): Names["marks"] {
  if (!Array.isArray(columns) || columns.some((column) => isMisspelt(column, "mark"))) return undefined;
  const marks = new Map<string, Tree | undefined>();
  for (const column of columns) {
    const mark = wordsAt(column, "mark");
    if (mark !== undefined && !marks.has(mark)) marks.set(mark, branchAt(column, "at"));
  }
  return marks;
}

export function namesIn(file: Tree): Names {
  const lines = (axis: Axis): GridLine[] | undefined =>
    isLeftOut(file, "grid") ? [] : GRID_LINES[axis].safeParse(branchAt(file, "grid", axis)).data;
  const levels = itemsOf(branchAt(file, "levels")).map((level) => wordsAt(level, "name"));
  return {
    grid: { x: lines("x"), y: lines("y") },
    level: levels.length > 0 && levels.every((name) => name !== undefined) ? levels : undefined,
    plan: keysOf(branchAt(file, "plans")),
    wall: isLeftOut(file, "walls") ? [] : keysOf(branchAt(file, "walls")),
    marks: marksIn(branchAt(file, "columns")),
  };
}

type Named = "level" | "plan" | "wall";

export function readName(text: string, kind: Named, names: Names, complain: Complain): string {
  const known = names[kind];
  if (!known || known.includes(text)) return text;
  const hint = known.length > 0 ? suggestion(text, known, `The ${kind}s are`) : `Describe it under \`${kind}s\`.`;
  return complain(`No ${kind} is named ${quoted(text)}.`, hint);
}

/** The name of something that the file describes elsewhere. */
export const reference = (kind: Named, names: Names): z.ZodType<string> =>
  scalar(NUMBER_OR_TEXT, `Name one of the \`${kind}s\`.`, (text, complain) => readName(text, kind, names, complain));
