import type { Unit } from "./units.js";

/** The claim that `demand` ≤ `capacity`. For a minimum, the demand is what is required and the capacity what is provided. */
export interface Requirement {
  title: string;
  clause: string;
  /** A `rule` (a spacing, a cover) is often met exactly, so it counts towards utilisation only when broken. */
  kind: "strength" | "rule";
  demand: number;
  capacity: number;
  unit: Unit;
  /** The symbols of the demand and the capacity. */
  symbols?: readonly [string, string];
  /** The station and combination. */
  where?: string;
  /** What would mend a failure, as an instruction: "Deepen the beam." */
  remedy: string;
}

export interface Check extends Requirement {
  utilisation: number;
  passes: boolean;
}

const ROUND_OFF = 1e-9;

/** Stands for "no capacity at all", since JSON has no infinity. */
export const UNBOUNDED_UTILISATION = 99;

export function check(requirement: Requirement): Check {
  const { title, clause, kind, demand, capacity, unit, symbols, where, remedy } = requirement;
  // Written so that NaN on either side fails.
  const passes = Number.isFinite(demand) && demand <= capacity + ROUND_OFF * Math.max(1, Math.abs(capacity));
  const ratio = capacity > 0 ? Math.max(0, demand / capacity) : Number.NaN;
  const utilisation = passes ? Math.min(ratio || 0, 1) : Math.min(ratio || Infinity, UNBOUNDED_UTILISATION);
  return { title, clause, kind, demand, capacity, unit, symbols, where, remedy, utilisation, passes };
}

/** The worst failure, or else the most used strength check. */
export function governingCheck(checks: readonly Check[]): Check | undefined {
  const failures = checks.filter(({ passes }) => !passes);
  const candidates = failures.length > 0 ? failures : checks.filter(({ kind }) => kind === "strength");
  return candidates.reduce<Check | undefined>(
    (worst, next) => (worst && worst.utilisation >= next.utilisation ? worst : next),
    undefined,
  );
}
