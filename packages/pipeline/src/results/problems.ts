import { type Check, plainText, printCheck } from "@sariya/calc";
import type { Outcome } from "@sariya/design";

export interface Problem {
  /** An error fails the building; a warning does not. */
  severity: "error" | "warning";
  /** The member's mark. */
  member: string;
  /** Absent for a footing. */
  level?: string;
  clause: string;
  message: string;
  /** What would mend an error. A warning has its remedy in its message. */
  remedy?: string;
}

function failureText(failure: Check): string {
  const { demand, capacity } = printCheck(failure);
  return plainText(`${failure.title}: ${demand} against ${capacity}${failure.where ? `, ${failure.where}` : ""}.`);
}

/** Errors first, the worst member leading. */
export function problemsOf(outcomes: readonly Outcome[]): Problem[] {
  const worstFirst = outcomes.toSorted((a, b) => b.verdict.utilisation - a.verdict.utilisation);
  const errors = worstFirst.flatMap(({ mark, level, verdict }) =>
    verdict.failures.map(
      (failure): Problem => ({
        severity: "error",
        member: mark,
        level,
        clause: failure.clause,
        message: failureText(failure),
        remedy: plainText(failure.remedy),
      }),
    ),
  );
  const warnings = outcomes.flatMap(({ mark, level, verdict }) =>
    verdict.warnings.map(
      ({ clause, message }): Problem => ({
        severity: "warning",
        member: mark,
        level,
        clause,
        message: plainText(message),
      }),
    ),
  );
  return [...errors, ...warnings];
}
