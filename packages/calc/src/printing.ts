import type { Check } from "./check.js";
import { compile, type Expression, type Scope } from "./expression.js";
import type { Step } from "./sheet.js";
import type { Cell, TableColumn } from "./table.js";
import { customaryUnit, inUnit, type Unit, unitLabel } from "./units.js";

const FIGURES = 4;
const MOST_FIGURES = 12;
const PRINTED_LINE_TOLERANCE = 1e-3;

const rounded = (value: number, figures: number): number => Number(value.toPrecision(figures));

const superscript = (exponent: number): string =>
  [...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");

/** Large and small numbers take an exponent that is a multiple of three: 122.9×10⁶. */
export function formatNumber(value: number, figures: number = FIGURES): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : `${value < 0 ? "−" : ""}∞`;
  const size = rounded(Math.abs(value), figures);
  if (size < 1e-10) return "0";
  const sign = value < 0 ? "−" : "";
  if (size >= 1e-4 && size < 1e5) return `${sign}${size}`;
  const exponent = 3 * Math.floor(Math.log10(size) / 3 + 1e-12);
  return `${sign}${rounded(size / 10 ** exponent, figures)}×10${superscript(exponent)}`;
}

/** A value held in N and mm, in `unit`: "122.9 kN·m". */
export function formatQuantity(value: number, unit: Unit, figures: number = FIGURES): string {
  return `${formatNumber(inUnit(value, unit), figures)} ${unitLabel(unit)}`.trim();
}

export function formatCell(cell: Cell, { unit = "", decimals }: TableColumn): string {
  if (typeof cell !== "number") return cell ?? "";
  const value = inUnit(cell, unit);
  if (decimals === undefined || !Number.isFinite(value)) return formatNumber(value);
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
}

export interface PrintedStep {
  /** The number that stands for each input. */
  numbers: Record<string, string>;
  /** In the formula's own unit, then in the customary one if that differs. */
  results: string[];
}

/** Inputs print to four figures, or to as many more as the line needs to give its own result. */
export function printStep({ formula, inputs, value }: Step): PrintedStep {
  const evaluate = compile(formula.tree());
  const result = inUnit(value, formula.unit);
  const shown = (figures: number): Scope =>
    Object.fromEntries(
      Object.entries(formula.inputs).map(([name, unit]) => [
        name,
        rounded(inUnit(inputs[name] ?? Number.NaN, unit), figures),
      ]),
    );
  const agrees = (figures: number): boolean =>
    Math.abs(evaluate(shown(figures)) - rounded(result, FIGURES)) <= PRINTED_LINE_TOLERANCE * Math.abs(result) + 1e-10;

  let figures = FIGURES;
  while (figures < MOST_FIGURES && !agrees(figures)) figures++;
  return {
    numbers: Object.fromEntries(Object.entries(shown(figures)).map(([name, n]) => [name, formatNumber(n, figures)])),
    results: [...new Set([formula.unit, customaryUnit(formula.unit)])].map((unit) => formatQuantity(value, unit)),
  };
}

/** The two sides of a check, with enough figures to show a narrow failure. */
export function printCheck({ demand, capacity, unit, passes }: Check): { demand: string; capacity: string } {
  const sides = (figures: number): { demand: string; capacity: string } => ({
    demand: formatQuantity(demand, customaryUnit(unit), figures),
    capacity: formatQuantity(capacity, customaryUnit(unit), figures),
  });
  let figures = FIGURES;
  while (!passes && figures < MOST_FIGURES && sides(figures).demand === sides(figures).capacity) figures++;
  return sides(figures);
}

/** A negative number, or one with an exponent, needs brackets where it stands for a name. */
export const needsBrackets = (number: string): boolean => /[−×]/.test(number);

/** The expression on one line, with `numbers` in place of its names if they are given. */
export function expressionText(expression: Expression, numbers?: Record<string, string>): string {
  const text = (inner: Expression): string => expressionText(inner, numbers);
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "pi":
      return "π";
    case "name": {
      const number = numbers?.[expression.name];
      if (number === undefined) return expression.name;
      return needsBrackets(number) ? `(${number})` : number;
    }
    case "brackets":
      return `(${text(expression.inner)})`;
    case "negative":
      return `−${text(expression.inner)}`;
    case "call":
      return `${expression.name}(${expression.values.map(text).join(", ")})`;
    case "operation": {
      const sign = { "+": " + ", "-": " − ", "*": " × ", "/": " / ", "^": "^" }[expression.operator];
      return `${text(expression.left)}${sign}${text(expression.right)}`;
    }
  }
}

/** Text for a terminal or a CSV file: symbols lose their braces. */
export const plainText = (text: string): string => text.replace(/\{([A-Za-z]\w*)\}/g, "$1");

/** A, B, ..., Z, AA, AB, from 0. */
export const letters = (index: number): string =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
