import { remembered } from "@sariya/calc";
import type { Case, Combination } from "./actions.js";

export type Term<Forces> = readonly [factor: number, of: Case<Forces>];

export interface Factored<Forces> {
  factor: number;
  forces: Forces;
}

const factorText = remembered((factor: number) => (factor === 1 ? "" : `${Number(factor.toPrecision(4))} `));

/** The name is written from the same terms that give the forces, so the two cannot disagree. */
export function combination<Forces>(
  terms: readonly Term<Forces>[],
  add: (terms: readonly Factored<Forces>[]) => Forces,
): Combination<Forces> {
  const named: Combination<Forces>["terms"] = [];
  const acting: Factored<Forces>[] = [];
  let name = "";
  for (const term of terms) {
    const factor = term[0];
    if (factor === 0) continue;
    name += `${name && " + "}${factorText(factor)}${term[1].name}`;
    named.push({ factor, case: term[1].name });
    acting.push({ factor, forces: term[1].forces });
  }
  return { name, terms: named, forces: add(acting) };
}
