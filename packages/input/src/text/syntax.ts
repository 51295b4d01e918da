import { type Document, type ErrorCode, visit, type YAMLError } from "yaml";
import type { Mistake, Place } from "../refusal.js";

type Advice = Pick<Mistake, "message" | "hint">;

const MISALIGNED: Advice = {
  message: "This line does not line up with the lines about it.",
  hint: "Indent the keys of one group, and the dashes of one list, by the same number of spaces.",
};

const UNCLOSED: Advice = {
  message: "A bracket is not closed, or is closed by the wrong kind.",
  hint: "Match each { with a } and each [ with a ]. A # after a space starts a comment, which hides the rest of its line.",
};

const UNQUOTED: Advice = { message: "A quote is not closed.", hint: "End the text with the quote that starts it." };

const FENCED: Advice = {
  message: "A backtick cannot start a value.",
  hint: "If the text was copied from a Markdown page, remove the lines of ``` above and below it.",
};

const NO_COMMA: Advice = {
  message: "A comma is missing.",
  hint: "Part the items in brackets with commas: { key: value, key: value }.",
};

const NO_COLON: Advice = {
  message: "This line is not of the form `key: value`.",
  hint: "Put a colon and a space after the key, or a # before a comment.",
};

const ADVICE: Partial<Record<ErrorCode, Advice>> = {
  TAB_AS_INDENT: { message: "This line is indented with a tab.", hint: "Indent with spaces." },
  BAD_INDENT: MISALIGNED,
  BLOCK_AS_IMPLICIT_KEY: {
    message: "A value here runs into another `key:`.",
    hint: "Look above for a missing colon, or a missing dash and space. Put quotes round text that holds a colon.",
  },
  BLOCK_IN_FLOW: NO_COMMA,
  MULTILINE_IMPLICIT_KEY: NO_COLON,
  MULTIPLE_DOCS: {
    message: "A second document starts here, and a file describes one building.",
    hint: "Remove the line of three dashes, or move what follows it to a file of its own.",
  },
};

function adviceOn({ code, message }: YAMLError): Advice {
  if (/^Flow .* end with a/.test(message)) return UNCLOSED;
  if (/^Missing closing/.test(message)) return UNQUOTED;
  if (/^Missing , /.test(message)) return NO_COMMA;
  if (/^Implicit map keys/.test(message)) return NO_COLON;
  return (
    ADVICE[code] ?? {
      message: `This is not valid YAML: ${message.replace(/^\w/, (first) => first.toLowerCase())}.`,
      hint: "Check the brackets, commas and indentation here. Put quotes round text that starts with a sign.",
    }
  );
}

/** The parser notices an open bracket or quote only lines later. This is where the last one before `offset` opened. */
function openingBefore(document: Document.Parsed, text: string, offset: number): number {
  const closers: Record<string, string> = { "{": "}", "[": "]", '"': '"', "'": "'" };
  let opening = offset;
  visit(document, {
    Node(_, node) {
      const [start = 0, end = 0] = node.range ?? [];
      const closer = "items" in node && !node.flow ? undefined : closers[text.charAt(start)];
      const inside = text.slice(start + 1, end).replace(/\s#.*/g, "");
      if (closer && start < offset && !inside.trimEnd().endsWith(closer)) opening = start;
    },
  });
  return opening;
}

/**
 * What the YAML parser found, in a user's words. After one error it misreads what follows, so only the first is
 * told, unless it is of a kind that stays within its line.
 */
export function syntaxMistakes(document: Document.Parsed, text: string, placeAt: (offset: number) => Place): Mistake[] {
  const byLine = new Map<number, Mistake>();
  for (const error of document.errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const advice = text.startsWith("`", error.pos[0]) ? FENCED : adviceOn(error);
    const leftOpen = advice === UNCLOSED || advice === UNQUOTED;
    const place = placeAt(leftOpen ? openingBefore(document, text, error.pos[0]) : error.pos[0]);
    if (!byLine.has(place.line)) byLine.set(place.line, { ...place, ...advice });
    if (advice !== NO_COMMA) break;
  }
  return [...byLine.values()];
}
