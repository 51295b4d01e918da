import type { Arrival, LiftActions, LiftForces } from "@sariya/analysis";
import { type Cell, formatQuantity, sum, type Table, type TableColumn } from "@sariya/calc";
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

/** From this a checker adds up the axial load of every case. */
export function arrivalsTable({ arrivals }: LiftActions): Table {
  const total = (value: (arrival: Arrival) => number): number => sum(arrivals, value);
  const elsewhere = (arrival: Arrival, key: "heaviest" | "lightest"): number =>
    arrival.isPatterned ? 0 : arrival[key];
  return {
    title: "Reactions of the frames on this column, unfactored",
    columns: [
      { heading: "Frame" },
      { heading: "D", ...force },
      { heading: "L", ...force },
      { heading: "Heaviest pattern, in O", ...force },
      { heading: "Lightest, in U", ...force },
    ],
    rows: [
      ...arrivals.map(({ frame, dead, live, heaviest, lightest, isPatterned }) => ({
        cells: [frame, dead, live, ...(isPatterned ? ["in Q", "in Q"] : [heaviest, lightest])],
      })),
      {
        cells: [
          "All",
          total(({ dead }) => dead),
          total(({ live }) => live),
          total((arrival) => elsewhere(arrival, "heaviest")),
          total((arrival) => elsewhere(arrival, "lightest")),
        ],
        emphasis: "total",
      },
    ],
    notes: [
      "D and L add the column's own weight and any load given on it. O adds the part of those that the patterns hold: the imposed load, and any dead load above the least factor.",
    ],
  };
}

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
    `Lr: with ${reduction.floors} floors carried, ${reduction.percent} % may come off the ` +
    `${formatQuantity(reduction.reducible, "kN")} of imposed load that is reducible, so long as no less is left than ` +
    `in the lift above. That takes off ${formatQuantity(reduction.force, "kN")} (IS 875-2 3.2.1).`;
  return {
    title: `Forces: the load cases, unfactored, and the ${governing.length} of ${combinations.length} combinations that govern`,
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
