import type { Case, Combination } from "./actions.js";

export type Term<Forces> = readonly [factor: number, of: Case<Forces>];

/** The name is written from the same terms that give the forces, so the two cannot disagree. */
export function combination<Forces>(
  terms: readonly Term<Forces>[],
  add: (terms: readonly (readonly [number, Forces])[]) => Forces,
): Combination<Forces> {
  const acting = terms.filter(([factor]) => factor !== 0);
  return {
    name: acting
      .map(([factor, { name }]) => (factor === 1 ? name : `${Number(factor.toPrecision(4))} ${name}`))
      .join(" + "),
    terms: acting.map(([factor, { name }]) => ({ factor, case: name })),
    forces: add(acting.map(([factor, { forces }]) => [factor, forces])),
  };
}
