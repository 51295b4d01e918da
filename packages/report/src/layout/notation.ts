import { type Expression, formatNumber } from "@sariya/calc";

/** An expression as it is written on paper, with every bracket that it needs and no other. */
export type Notation =
  | { kind: "number"; text: string }
  | { kind: "symbol"; name: string }
  | { kind: "negative"; inner: Notation }
  | { kind: "sequence"; sign: Sign; left: Notation; right: Notation }
  | { kind: "fraction"; over: Notation; under: Notation }
  | { kind: "power"; base: Notation; exponent: Notation }
  | { kind: "root"; inner: Notation }
  | { kind: "fenced"; fence: Fence; name?: string; values: Notation[] };

/** A space is a product of symbols, written without a sign. */
export type Sign = "+" | "−" | "×" | " " | "/";

export type Fence = "round" | "abs" | "ceil" | "floor";

export interface NotationStyle {
  /** The number that stands for each name. Without them, the symbols are written. */
  numbers?: Record<string, string>;
  /** Whether a quotient is a fraction, or runs on with a stroke. One inside another always runs on. */
  stacked: boolean;
}

/** How tightly a piece holds together, loosest first. */
const BINDING = { sum: 0, negative: 1, stroke: 2, product: 3, power: 4, atom: 5 } as const;

function bindingOf(notation: Notation): number {
  switch (notation.kind) {
    case "number":
      if (notation.text.startsWith("−")) return BINDING.negative;
      return notation.text.includes("×") ? BINDING.product : BINDING.atom;
    case "negative":
      return BINDING.negative;
    case "sequence":
      if (notation.sign === "+" || notation.sign === "−") return BINDING.sum;
      return notation.sign === "/" ? BINDING.stroke : BINDING.product;
    case "fraction":
    case "power":
    case "root":
      return BINDING.power;
    default:
      return BINDING.atom;
  }
}

const bracketed = (inner: Notation): Notation => ({ kind: "fenced", fence: "round", values: [inner] });

const atLeast = (binding: number, notation: Notation): Notation =>
  bindingOf(notation) < binding ? bracketed(notation) : notation;

function firstOf(notation: Notation): Notation {
  if (notation.kind === "sequence") return firstOf(notation.left);
  return notation.kind === "power" ? firstOf(notation.base) : notation;
}

/** Two signs never stand together. */
const afterSign = (notation: Notation): Notation =>
  bindingOf(firstOf(notation)) === BINDING.negative ? bracketed(notation) : notation;

export function notationOf(expression: Expression, style: NotationStyle): Notation {
  const write = (inner: Expression): Notation => notationOf(inner, style);
  switch (expression.kind) {
    case "number":
      return { kind: "number", text: formatNumber(expression.value, 12) };
    case "pi":
      return { kind: "symbol", name: "pi" };
    case "name": {
      const text = style.numbers?.[expression.name];
      return text === undefined ? { kind: "symbol", name: expression.name } : { kind: "number", text };
    }
    case "brackets":
      return write(expression.inner);
    case "negative":
      return { kind: "negative", inner: atLeast(BINDING.stroke, write(expression.inner)) };
    case "call":
      return callOf(expression.name, expression.values.map(write));
    case "operation":
      return operationOf(expression, style);
  }
}

function callOf(name: string, values: Notation[]): Notation {
  const [inner] = values;
  if (name === "sqrt" && inner) return { kind: "root", inner };
  if (name === "abs" || name === "ceil" || name === "floor") return { kind: "fenced", fence: name, values };
  return { kind: "fenced", fence: "round", name: name === "log10" ? "log₁₀" : name, values };
}

function operationOf({ operator, left, right }: Expression & { kind: "operation" }, style: NotationStyle): Notation {
  const write = (inner: Expression): Notation => notationOf(inner, style);
  const runOn = (inner: Expression): Notation => notationOf(inner, { ...style, stacked: false });
  switch (operator) {
    case "+":
      return { kind: "sequence", sign: "+", left: write(left), right: afterSign(write(right)) };
    case "-":
      return {
        kind: "sequence",
        sign: "−",
        left: write(left),
        right: afterSign(atLeast(BINDING.stroke, write(right))),
      };
    case "*": {
      const [first, second] = [atLeast(BINDING.product, write(left)), atLeast(BINDING.product, write(right))];
      const needsSign = style.numbers !== undefined || ["number", "fraction"].includes(firstOf(second).kind);
      return { kind: "sequence", sign: needsSign ? "×" : " ", left: first, right: second };
    }
    case "/":
      if (style.stacked) return { kind: "fraction", over: runOn(left), under: runOn(right) };
      return {
        kind: "sequence",
        sign: "/",
        left: atLeast(BINDING.product, write(left)),
        right: atLeast(BINDING.power, write(right)),
      };
    case "^":
      return { kind: "power", base: atLeast(BINDING.atom, write(left)), exponent: runOn(right) };
  }
}
