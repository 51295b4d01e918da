import { neighbours } from "@sariya/calc";
import {
  isAlias,
  isScalar,
  isSeq,
  LineCounter,
  type ParsedNode,
  parseDocument,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { type Mistake, type Place, Refusal } from "../refusal.js";
import { syntaxMistakes } from "./syntax.js";
import { type Keyed, type Path, quoted, type Tree } from "./tree.js";

/** A file's contents, and where each part of them stands. */
export interface Source {
  tree: Tree;
  /** Of the value at the path, or of the nearest thing that holds it. */
  placeOf(path: Path): Place;
  placeOfKey(path: Path): Place;
  /** What follows the value's start on its line. */
  textAt(path: Path): string;
  /** Those that leave the rest of the file readable. */
  mistakes: Mistake[];
}

/** A value with its offset in the text. A collection knows its parts, and each part the offset of its key. */
interface Located {
  tree: Tree;
  at: number;
  keyAt?: number;
  parts?: Map<string, Located>;
}

/** Far above any building, and far below what aliases of aliases can swell to. */
const MOST_VALUES = 200_000;

/** Line ends and the unseen characters that come with pasted text. Lines keep their numbers. */
const plainText = (text: string): string =>
  text
    .replace(/\r+\n|\r/g, "\n")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\ufeff\u200b\u2060]|\cZ\s*$/g, "");

/** Throws a Refusal if the text is not YAML. */
export function readSource(typed: string): Source {
  const text = plainText(typed);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false, logLevel: "error" });
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  if (document.errors.length > 0) throw new Refusal(syntaxMistakes(document, text, placeAt));

  const { root, mistakes } = locate(document.contents, text, placeAt);
  const nearest = (path: Path): Located => {
    let located = root;
    for (const step of path) {
      const part = located.parts?.get(String(step));
      if (!part) break;
      located = part;
    }
    return located;
  };
  return {
    tree: root.tree,
    placeOf: (path) => placeAt(nearest(path).at),
    placeOfKey: (path) => placeAt(nearest(path).keyAt ?? nearest(path).at),
    textAt: (path) => text.slice(nearest(path).at).split("\n", 1).join(),
    mistakes,
  };
}

const textOf = ({ value, source }: Scalar.Parsed): string | null =>
  (value !== null && source.normalize().trim()) || null;

function locate(
  contents: ParsedNode | null,
  text: string,
  placeAt: (offset: number) => Place,
): { root: Located; mistakes: Mistake[] } {
  const mistakes: Mistake[] = [];
  const note = (at: number, message: string, hint: string): void => {
    mistakes.push({ ...placeAt(at), message, hint });
  };
  const stop = (at: number, message: string, hint: string): never => {
    throw new Refusal([...mistakes, { ...placeAt(at), message, hint }]);
  };
  const anchors = new Map<string, Located & { values: number }>();
  let values = 0;

  function visit(node: ParsedNode | null, otherwiseAt: number): Located {
    if (node === null) return { tree: null, at: otherwiseAt };
    const at = node.range[0];
    if (isAlias(node)) return repeat(node.source, at);
    if (node.tag?.startsWith("!")) {
      note(at, `The tag \`${node.tag}\` means nothing here.`, "Remove it, or put quotes round the text.");
    }
    const before = values++;
    const located = isScalar(node) ? { tree: textOf(node), at } : isSeq(node) ? visitList(node) : visitKeys(node);
    if (node.anchor) anchors.set(node.anchor, { ...located, values: values - before });
    return located;
  }

  function repeat(anchor: string, at: number): Located {
    const anchored = anchors.get(anchor);
    if (!anchored) {
      const message = `\`*${anchor}\` refers to no anchor that ends above it.`;
      return stop(at, message, `Mark the value to repeat with \`&${anchor}\`, or put quotes round this text.`);
    }
    values += anchored.values;
    if (values > MOST_VALUES) stop(at, "The file expands to too many values.", "Use fewer aliases within aliases.");
    return { ...anchored, at };
  }

  function visitList(list: YAMLSeq.Parsed): Located {
    const at = list.range[0];
    const comma = commaWithinNumber(list, text);
    if (comma !== undefined) {
      const hint = "Write numbers as 3.6 and 3600, and put a space after each comma that parts two of them.";
      note(comma, "This comma seems to be part of a number.", hint);
    }
    const items = list.items.map((item) => visit(item, at));
    return { tree: items.map(({ tree }) => tree), at, parts: new Map(items.map((item, index) => [`${index}`, item])) };
  }

  function visitKeys(map: YAMLMap.Parsed): Located {
    const parts = new Map<string, Located>();
    const merged: Located[] = [];
    for (const pair of map.items) {
      const { tree: key, at: keyAt } = visit(pair.key, map.range[0]);
      const value = visit(pair.value, keyAt);
      const earlier = typeof key === "string" ? parts.get(key)?.keyAt : undefined;
      if (key === "<<") merged.push(...(Array.isArray(value.tree) ? (value.parts?.values() ?? []) : [value]));
      else if (typeof key !== "string" || key === "__proto__") {
        note(
          keyAt,
          `${key === null ? "Nothing" : quoted(key)} cannot be a key.`,
          "Write a plain word before the colon.",
        );
      } else if (earlier !== undefined) {
        note(
          keyAt,
          `${quoted(key)} is given twice.`,
          `Keep this or the one on line ${placeAt(earlier).line}, or join them.`,
        );
      } else parts.set(key, { ...value, keyAt });
    }
    for (const { tree, at, parts: inherited } of merged) {
      if (!inherited || Array.isArray(tree)) note(at, "`<<` merges only sets of keys.", "Write it as `<<: *anchor`.");
      else for (const [key, part] of inherited) if (!parts.has(key)) parts.set(key, part);
    }
    const tree: Keyed = Object.fromEntries([...parts].map(([key, part]) => [key, part.tree]));
    return { tree, at: map.range[0], parts };
  }

  return { root: visit(contents, 0), mistakes };
}

/** `[3,6, 4,2]` and `[3,600 mm]` are good YAML, of twice as many numbers as were meant. */
function commaWithinNumber({ items }: YAMLSeq.Parsed, text: string): number | undefined {
  if (!items.every((item) => isScalar(item) && /^-?\d/.test(item.source))) return undefined;
  const pairs = neighbours(items).map(([left, right]) => ({
    comma: left.range[1],
    text: text.slice(left.range[0], right.range[1]),
  }));
  const spaced = pairs.some((pair) => /,\s/.test(pair.text));
  const joined = spaced ? /^-?\d+,\d+(?![\d.])/ : /^-?\d+,\d{3} ?mm/;
  return pairs.find((pair) => joined.test(pair.text))?.comma;
}
