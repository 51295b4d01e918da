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

const functions = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  log10: Math.log10,
  ceil: Math.ceil,
  floor: Math.floor,
} satisfies Record<string, (...values: number[]) => number>;

export type Operator = "+" | "-" | "*" | "/" | "^";

/** The one tree that both computes a formula and prints it. */
export type Expression =
  | { kind: "number"; value: number }
  | { kind: "pi" }
  | { kind: "name"; name: string }
  | { kind: "brackets"; inner: Expression }
  | { kind: "negative"; inner: Expression }
  | { kind: "operation"; operator: Operator; left: Expression; right: Expression }
  | { kind: "call"; name: keyof typeof functions; values: Expression[] };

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
      if (Object.hasOwn(functions, fn.name)) {
        return { kind: "call", name: fn.name as keyof typeof functions, values: args.map(convert) };
      }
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

/** Closures over the tree run about six times faster than mathjs's own compiled form. */
export function compile(expression: Expression): (scope: Scope) => number {
  switch (expression.kind) {
    case "number":
      return () => expression.value;
    case "pi":
      return () => Math.PI;
    case "name":
      return (scope) => scope[expression.name] ?? Number.NaN;
    case "brackets":
      return compile(expression.inner);
    case "negative": {
      const inner = compile(expression.inner);
      return (scope) => -inner(scope);
    }
    case "call": {
      const apply: (...values: number[]) => number = functions[expression.name];
      const values = expression.values.map(compile);
      return (scope) => apply(...values.map((value) => value(scope)));
    }
    case "operation":
      return compileOperation(expression.operator, compile(expression.left), compile(expression.right));
  }
}

type Compiled = ReturnType<typeof compile>;

function compileOperation(operator: Operator, left: Compiled, right: Compiled): Compiled {
  switch (operator) {
    case "+":
      return (scope) => left(scope) + right(scope);
    case "-":
      return (scope) => left(scope) - right(scope);
    case "*":
      return (scope) => left(scope) * right(scope);
    case "/":
      return (scope) => left(scope) / right(scope);
    case "^":
      return (scope) => left(scope) ** right(scope);
  }
}
