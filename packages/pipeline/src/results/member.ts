import { type Check, inUnit, plainText, type Unit } from "@sariya/calc";
import type { Outcome } from "@sariya/design";
import type { Materials, Point } from "@sariya/input";

export interface MemberResult {
  mark: string;
  group: string;
  status: "pass" | "fail" | "not-designed";
  /** Demand over capacity in the governing check. It stops at 99, which stands for no capacity. */
  utilisation: number;
  /** The worst failure, or else the most used check of strength or stiffness. */
  governing?: { check: string; clause: string };
  fck: number;
  fy: number;
}

/** Four decimals: a tenth of a millimetre, or of a newton. */
export const figure = (value: number, unit: Unit = ""): number => Math.round(inUnit(value, unit) * 1e4) / 1e4 + 0;

export const position = ({ x, y }: Point): [number, number] => [figure(x, "m"), figure(y, "m")];

const named = ({ title, clause }: Check): MemberResult["governing"] => ({ check: plainText(title), clause });

export function memberResult({ mark, group, verdict }: Outcome, { fck, fy }: Materials): MemberResult {
  const { status, utilisation, governing } = verdict;
  return { mark, group, status, utilisation: figure(utilisation), governing: governing && named(governing), fck, fy };
}
