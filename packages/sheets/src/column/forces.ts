import type { LiftActions, LiftForces } from "@sariya/analysis";
import { type Cell, formatQuantity, type Table, type TableColumn } from "@sariya/calc";
import type { LiftFindings } from "@sariya/design";

const force = { unit: "kN", decimals: 1 } as const;
const moment = { unit: "kN m", decimals: 2 } as const;

const endColumns = (over: string): TableColumn[] => [
  { over, heading: "{P}", ...force },
  { over, heading: "{M_x}", ...moment },
  { over, heading: "{M_y}", ...moment },
];

const cellsOf = ({ top, bottom }: LiftForces, shearAt: "top" | "bottom"): Cell[] => {
  const { Vx, Vy } = shearAt === "top" ? top : bottom;
  return [top.P, top.Mx, top.My, bottom.P, bottom.Mx, bottom.My, Vx, Vy];
};

/** The combinations that govern some check, under the load cases that they are made of. */
export function forcesTable({ cases, combinations, reduction }: LiftActions, { strength }: LiftFindings): Table {
  const inTension = strength && strength.lightest.P < 0 ? strength.lightest : undefined;
  const names = [strength?.heaviest, inTension, strength?.bending?.loading, strength?.shear].map(
    (at) => at?.combination,
  );
  const governing = combinations.filter(({ name }) => names.includes(name));
  const used = cases.filter(({ name }) => governing.some(({ terms }) => terms.some((term) => term.case === name)));
  const shearAt = strength?.shear.at ?? "top";
  const reduced =
    `The imposed load of ${reduction.floors} floors may be reduced by ${reduction.percent} %, which takes off ` +
    `${formatQuantity(reduction.force, "kN")} (IS 875-2 3.2.1).`;
  return {
    title: `Forces: the load cases, unfactored, and those of the ${combinations.length} combinations that govern`,
    columns: [
      { heading: "Case or combination" },
      ...endColumns("Top"),
      ...endColumns("Bottom"),
      { over: "Shear", heading: "{V_x}", ...force },
      { over: "Shear", heading: "{V_y}", ...force },
    ],
    rows: [
      ...used.map(({ name, description, forces }) => ({
        cells: [`${name}: ${description}`, ...cellsOf(forces, shearAt)],
      })),
      ...governing.map(({ name, forces }) => ({
        cells: [name, ...cellsOf(forces, shearAt)],
        emphasis: "total" as const,
      })),
    ],
    notes: reduction.force > 0 ? [reduced] : undefined,
  };
}
