import { plainText } from "@sariya/calc";

/** A stretch of text that is set in one way. */
export interface TextRun {
  text: string;
  role: "plain" | "symbol" | "subscript";
}

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega";

const GREEK = new Map(
  GREEK_NAMES.split(" ").flatMap((name, index): [string, string][] => {
    const letter = "αβγδεζηθικλμνξοπρστυφχψω".charAt(index);
    return [
      [name, letter],
      [name.charAt(0).toUpperCase() + name.slice(1), letter.toUpperCase()],
    ];
  }),
);

const spelt = (name: string): string => GREEK.get(name) ?? name;

/** `tau_c_max` is τ with the subscript "c,max", and `d_prime` is d′. */
export function symbolRuns(symbol: string): TextRun[] {
  const [base = "", ...rest] = symbol.split("_");
  const subscripts = rest.filter((part) => part !== "prime");
  // Mu and Nu are an engineer's factored moment and force, not Greek capitals.
  const letter = base === "Mu" || base === "Nu" ? base : spelt(base);
  const runs: TextRun[] = [{ text: letter + "′".repeat(rest.length - subscripts.length), role: "symbol" }];
  if (subscripts.length > 0) runs.push({ text: subscripts.map(spelt).join(","), role: "subscript" });
  return runs;
}

/** Text in which symbols stand in braces. */
export function textRuns(text: string): TextRun[] {
  if (!text.includes("{")) return [{ text, role: "plain" }];
  return text
    .split(/\{([A-Za-z]\w*)\}/)
    .flatMap((part, index): TextRun[] => (index % 2 === 1 ? symbolRuns(part) : [{ text: part, role: "plain" }]))
    .filter((run) => run.text !== "");
}

/** Puts every symbol of a short term in braces: "x_u/d". Words stay as they are. */
export const asSymbols = (term: string): string =>
  plainText(term).replace(/[A-Za-z]\w*/g, (name) =>
    /^[A-Za-z]{3,}$/.test(name) && !GREEK.has(name) ? name : `{${name}}`,
  );

/** For a bookmark, which has no subscripts. */
export const unmarked = (text: string): string =>
  textRuns(text)
    .map((run) => run.text)
    .join("");
