import type { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Materials } from "@sariya/input";

/** The concrete's grade and the cover, against the exposure. `leastForMember` is cl. 26.4.2's, where it sets one. */
export function checkDurability(sheet: Sheet, materials: Materials, mainBar: number, leastForMember = 0): void {
  const { fck, exposure, cover } = materials;
  const grade = is456.LEAST_GRADE[exposure];
  sheet.check({
    title: `Least grade of concrete, ${exposure} exposure`,
    clause: "IS 456 Table 5",
    kind: "rule",
    demand: grade,
    capacity: fck,
    unit: "N/mm2",
    symbols: ["f_ck_min", "f_ck"],
    remedy: `Use M${grade} or stronger.`,
  });
  const leastCover = Math.max(is456.leastCover(exposure, fck, mainBar), leastForMember);
  sheet.check({
    title: "Least cover",
    clause: "IS 456 26.4.2, Table 16",
    kind: "rule",
    demand: leastCover,
    capacity: cover,
    unit: "mm",
    symbols: ["c_min", "c"],
    remedy: `Give a cover of ${leastCover} mm.`,
  });
}
