import { compile, type Expression, parseExpression, type Scope } from "./expression.js";
import type { Unit } from "./units.js";

export interface FormulaDefinition<Input extends string> {
  title: string;
  clause: string;
  /** The units in which the numbers print. They must be coherent: all N and mm, or all kN and m. */
  inputs: Record<Input, Unit>;
  /** One entry: the result's symbol and unit. */
  result: Record<string, Unit>;
  expression: string;
}

/** Takes and returns N and mm. In a symbol, `_` starts a subscript and Greek is spelt out: `tau_c_max`. */
export interface Formula<Input extends string = string> {
  (inputs: Readonly<Record<Input, number>>): number;
  title: string;
  clause: string;
  symbol: string;
  unit: Unit;
  inputs: Record<Input, Unit>;
  tree(): Expression;
}

export function formula<Input extends string>(definition: FormulaDefinition<Input>): Formula<Input> {
  const { title, clause, inputs, expression } = definition;
  const [result, extra] = Object.entries(definition.result);
  if (!result || extra) throw new Error(`The formula "${title}" must have one result`);

  // Parsed on first use, so that a run pays only for the clauses it meets.
  let parsed: Expression | undefined;
  let compiled: ((scope: Scope) => number) | undefined;
  const tree = (): Expression => {
    parsed ??= parseExpression(expression, Object.keys(inputs));
    return parsed;
  };
  const evaluate = (scope: Scope): number => {
    compiled ??= compile(tree());
    return compiled(scope);
  };
  return Object.assign(evaluate, { title, clause, symbol: result[0], unit: result[1], inputs, tree });
}
