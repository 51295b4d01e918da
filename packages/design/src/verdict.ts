import { type Check, governingCheck } from "@sariya/calc";

export type Status = "pass" | "fail" | "not-designed";

export interface Warning {
  clause: string;
  /** The cause, then the remedy. */
  message: string;
}

/** What the check of one member found. */
export interface Verdict {
  status: Status;
  utilisation: number;
  governing?: Check;
  failures: Check[];
  warnings: Warning[];
}

/** The only way to a pass. */
export function verdictOf(checks: readonly Check[], warnings: Warning[] = []): Verdict {
  const governing = governingCheck(checks);
  if (!governing) throw new Error("A member cannot pass without a check of its strength");
  const failures = checks.filter(({ passes }) => !passes).sort((a, b) => b.utilisation - a.utilisation);
  return {
    status: failures.length > 0 ? "fail" : "pass",
    utilisation: governing.utilisation,
    governing,
    failures,
    warnings,
  };
}
