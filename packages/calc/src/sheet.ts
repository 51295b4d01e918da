import { type Check, check, type Requirement } from "./check.js";
import type { Scope } from "./expression.js";
import type { Formula } from "./formula.js";
import type { Table } from "./table.js";
import type { Unit } from "./units.js";

export interface Step {
  title: string;
  symbol: string;
  formula: Omit<Formula, never>;
  inputs: Scope;
  value: number;
}

/** A number that no formula here gives: from the file, an earlier sheet, a table of the standard, or an iteration. */
export interface Given {
  title: string;
  symbol: string;
  value: number;
  unit: Unit;
  /** Where a checker finds it: "IS 456 Table 19". */
  source: string;
}

/** In any text, a symbol in braces is typeset: "where {tau_v} exceeds {tau_c}". */
export type Entry =
  | { kind: "heading"; text: string }
  | { kind: "note"; text: string }
  | { kind: "given"; given: Given }
  | { kind: "step"; step: Step }
  | { kind: "check"; check: Check }
  | { kind: "table"; table: Table };

/** A calculation runs on a sheet. The sheet always keeps the checks, and keeps the working if it `records`. */
export class Sheet {
  readonly entries: Entry[] = [];
  readonly checks: Check[] = [];

  private constructor(readonly records: boolean) {}

  static recording(): Sheet {
    return new Sheet(true);
  }

  static silent(): Sheet {
    return new Sheet(false);
  }

  heading(text: string): void {
    if (this.records) this.entries.push({ kind: "heading", text });
  }

  note(text: string): void {
    if (this.records) this.entries.push({ kind: "note", text });
  }

  /** The table is built only if it will be kept. */
  table(build: () => Table): void {
    if (this.records) this.entries.push({ kind: "table", table: build() });
  }

  given(given: Given): number {
    if (this.records) this.entries.push({ kind: "given", given });
    return given.value;
  }

  /** `label` renames the step where one formula serves twice. */
  step<Input extends string>(
    formula: Formula<Input>,
    inputs: Readonly<Record<NoInfer<Input>, number>>,
    label?: { title?: string; symbol?: string },
  ): number {
    const value = formula(inputs);
    if (this.records) {
      const { title = formula.title, symbol = formula.symbol } = label ?? {};
      this.entries.push({ kind: "step", step: { title, symbol, formula, inputs, value } });
    }
    return value;
  }

  check(requirement: Requirement): Check {
    const result = check(requirement);
    this.checks.push(result);
    if (this.records) this.entries.push({ kind: "check", check: result });
    return result;
  }
}
