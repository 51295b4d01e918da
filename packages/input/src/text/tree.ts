/**
 * A file's contents. Every scalar is its text as typed, since YAML's own types would read the size `0x450` as 1104
 * and the level `1.10` as 1.1. `null` is a value left empty.
 */
export type Tree = string | null | Tree[] | Keyed;

export interface Keyed {
  [key: string]: Tree;
}

export type Path = readonly PropertyKey[];

export const isKeyed = (tree: unknown): tree is Keyed =>
  typeof tree === "object" && tree !== null && !Array.isArray(tree);

export function branchAt(tree: Tree | undefined, ...path: Path): Tree | undefined {
  let branch = tree;
  for (const step of path) {
    if (typeof branch !== "object" || branch === null || !Object.hasOwn(branch, step)) return undefined;
    branch = (branch as Keyed)[String(step)];
  }
  return branch;
}

/** The items of a list, or none if it is not one. */
export const itemsOf = (tree: Tree | undefined): Tree[] => (Array.isArray(tree) ? tree : []);

const LONGEST_QUOTE = 60;

/** As a message quotes it. */
export function quoted(tree: Tree | undefined): string {
  const text = (branch: Tree | undefined): string => {
    if (Array.isArray(branch)) return `[${branch.map(text).join(", ")}]`;
    if (!isKeyed(branch)) return branch ?? "";
    const pairs = Object.entries(branch).map(([key, value]) => `${key}: ${text(value)}`);
    return `{ ${pairs.join(", ")} }`;
  };
  const whole = text(tree).replace(/\s+/g, " ");
  return `\`${whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}...` : whole}\``;
}
