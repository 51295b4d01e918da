import { plainText, type Table, type TableRow } from "@sariya/calc";
import type { ColumnGroup, DesignedLift } from "@sariya/design";
import { columnBarsText } from "@sariya/schedules";

const moment = { unit: "kN m", decimals: 1 } as const;

function rowOf({ member, placed, findings: { lengths, strength }, verdict }: DesignedLift): TableRow {
  const point = strength?.bending;
  const working = point
    ? [point.Mu.x, point.Mu.y, point.capacity.x, point.capacity.y, point.exponent, point.sum]
    : Array.from({ length: 6 }, () => null);
  const { governing, status, utilisation } = verdict;
  const isBending = point !== undefined && governing?.demand === point.utilisation;
  return {
    cells: [
      `${member.mark}, ${member.level}`,
      columnBarsText(placed.reinforcement.bars, placed.lift.materials.fy),
      lengths.x.slenderness,
      lengths.y.slenderness,
      (point?.loading ?? strength?.heaviest)?.P ?? null,
      ...working,
      utilisation,
      isBending ? `Bending, ${point.loading.at}` : plainText(governing?.title ?? ""),
    ],
    emphasis: status === "pass" ? undefined : "failing",
  };
}

/** One line for each lift of a group, at its worst point in biaxial bending. */
export function liftsTable({ name, columns }: ColumnGroup): Table {
  return {
    title: `Every lift of ${name}, at its worst point in bending`,
    columns: [
      { heading: "Lift under" },
      { heading: "Bars" },
      { heading: "{lambda_x}", decimals: 1 },
      { heading: "{lambda_y}", decimals: 1 },
      { heading: "{P_u}", unit: "kN", decimals: 0 },
      { heading: "{M_ux}", ...moment },
      { heading: "{M_uy}", ...moment },
      { heading: "{M_ux1}", ...moment },
      { heading: "{M_uy1}", ...moment },
      { heading: "{alpha_n}", decimals: 2 },
      { heading: "{S}", decimals: 2 },
      { heading: "Utilisation", decimals: 2 },
      { heading: "Governed by" },
    ],
    rows: columns.flatMap(({ lifts }) => lifts.toReversed().map(rowOf)),
  };
}

/** Every check that any lift of a group fails, with its remedy. */
export function failuresTable({ name, columns }: ColumnGroup): Table {
  return {
    title: `Failures in ${name}`,
    columns: [
      { heading: "Lift under" },
      { heading: "Check" },
      { heading: "Clause" },
      { heading: "Utilisation", decimals: 2 },
      { heading: "Remedy" },
    ],
    rows: columns
      .flatMap(({ lifts }) => lifts.toReversed())
      .flatMap(({ member, verdict }) =>
        verdict.failures.map(({ title, clause, utilisation, remedy }) => ({
          cells: [`${member.mark}, ${member.level}`, title, clause, utilisation, remedy],
          emphasis: "failing" as const,
        })),
      ),
  };
}
