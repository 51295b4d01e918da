import {
  type ConstantNode,
  create,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type ParenthesisNode,
  parseDependencies,
  type SymbolNode,
} from "mathjs/number";

const FUNCTIONS = ["sqrt", "abs", "min", "max", "log10", "ceil", "floor"] as const satisfies (keyof Math)[];

export type Operator = "+" | "-" | "*" | "/" | "^";

/** The one tree that both computes a formula and prints it. */
export type Expression =
  | { kind: "number"; value: number }
  | { kind: "pi" }
  | { kind: "name"; name: string }
  | { kind: "brackets"; inner: Expression }
  | { kind: "negative"; inner: Expression }
  | { kind: "operation"; operator: Operator; left: Expression; right: Expression }
  | { kind: "call"; name: (typeof FUNCTIONS)[number]; values: Expression[] };

export type Scope = Readonly<Record<string, number>>;

const { parse } = create({ parseDependencies } as Parameters<typeof create>[0]);

/** Accepts arithmetic on the given names and nothing else: mathjs would read an unknown name as a unit. */
export function parseExpression(text: string, names: readonly string[]): Expression {
  const convert = (node: MathNode): Expression => {
    if (node.type === "ConstantNode") return { kind: "number", value: Number((node as ConstantNode).value) };
    if (node.type === "ParenthesisNode") return { kind: "brackets", inner: convert((node as ParenthesisNode).content) };
    if (node.type === "SymbolNode") {
      const { name } = node as SymbolNode;
      if (name === "pi") return { kind: "pi" };
      if (names.includes(name)) return { kind: "name", name };
    }
    if (node.type === "FunctionNode") {
      const { fn, args } = node as FunctionNode;
      const name = FUNCTIONS.find((each) => each === fn.name);
      if (name) return { kind: "call", name, values: args.map(convert) };
    }
    if (node.type === "OperatorNode") {
      const { op, args } = node as OperatorNode;
      const [left, right] = args.map(convert);
      if (left && !right && op === "-") return { kind: "negative", inner: left };
      if (left && right && "+-*/^".includes(op)) return { kind: "operation", operator: op as Operator, left, right };
    }
    throw new Error(`"${node.toString()}" is not allowed in the formula "${text}"`);
  };
  return convert(parse(text));
}

/**
 * The tree as a plain function, which runs as fast as one written by hand. No text of a user's can reach it: the tree
 * holds only numbers, operators and the names that its formula declares.
 */
export const compile = (expression: Expression): ((scope: Scope) => number) =>
  new Function("scope", `return +${sourceOf(expression)};`) as (scope: Scope) => number;

function sourceOf(expression: Expression): string {
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "pi":
      return "Math.PI";
    case "name":
      return `scope.${expression.name}`;
    case "brackets":
      return sourceOf(expression.inner);
    case "negative":
      return `(-${sourceOf(expression.inner)})`;
    case "call":
      return `Math.${expression.name}(${expression.values.map(sourceOf).join(", ")})`;
    case "operation": {
      const { left, operator, right } = expression;
      return `(${sourceOf(left)} ${operator === "^" ? "**" : operator} ${sourceOf(right)})`;
    }
  }
}
