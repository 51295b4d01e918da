import { ascending, groupBy } from "@sariya/calc";
import { barName } from "@sariya/design";
import { linkGrade, type Materials } from "@sariya/input";

/** The grade of links or distribution bars of these sizes: "Fe415", or "Fe250 (R6) and Fe415 (T8, T10)". */
export function linkGrades(materials: Materials, sizes: readonly number[]): string {
  const inOrder = ascending(sizes);
  const grades = [...groupBy(inOrder, (dia) => linkGrade(materials, dia))];
  if (grades.length < 2) return `Fe${grades[0]?.[0] ?? materials.links.otherwise}`;
  return grades.map(([fy, dias]) => `Fe${fy} (${dias.map((dia) => barName(dia, fy)).join(", ")})`).join(" and ");
}
