import type { Actions, BentMember, SwayingColumn } from "@sariya/analysis";
import { type Cell, formatNumber, groupBy, sum, type Table, type TableColumn, type TableRow } from "@sariya/calc";
import type { Structure } from "@sariya/planning";
import { inMarkOrder, markList } from "@sariya/schedules";
import type { DocumentSection } from "../document.js";
import { mergedRows, tables } from "../listing.js";

const moment = (heading: string, over: string): TableColumn => ({ heading, over, unit: "kN m", decimals: 2 });
const shear = (over: string): TableColumn => ({ heading: "{V}", over, unit: "kN", decimals: 2 });
const angle = (heading: string): TableColumn => ({ heading, over: "Turns, 10⁻⁶ rad", decimals: 1 });
const STIFFNESS: TableColumn = { heading: "{K}, 10⁶ mm³", decimals: 4 };

const stateOf = ({ stiffness, rotations }: BentMember): Cell[] => [
  stiffness / 1e6,
  1e6 * rotations[0],
  1e6 * rotations[1],
];

/** It has no blocks if the building does not sway. */
export function swaySection({ sway, loads: { structure } }: Actions): DocumentSection {
  const title = "Sway under gravity: case S";
  if (!sway) return { title, blocks: [] };
  const method = [
    "The substitute frames hold every joint in place. Under D + L their columns' shears do not cancel, so the building is let sway until they do (IS 456 22.4.2.1).",
    "“Held” moments are those of cases D and L in the frames at the column's two ends. With the half that each carries to a fixed far end, {V} = −1.5 ({M_1} + {M_2})/{h}; a moment whose far end is free to turn counts once.",
    `In the sway, a member's end moment is 2 {E} {K} (2 {theta} + {theta} at its other end − 3 {psi}), clockwise, with {K} = {I}/{L} and {E} = ${formatNumber(sway.E, 5)} N/mm². The turns are solved together so that every joint balances, and the shears of every storey cancel, but for what any bracing takes. A floor also turns in plan, so {psi} differs from frame to frame.`,
  ];
  const shown = [...groupBy(sway.columns, ({ axis }) => axis).values()].map((columns) =>
    columnsTable(columns, structure),
  );
  return { title, blocks: [{ kind: "list", items: method }, ...tables(...shown)] };
}

const isStill = ({ moments }: BentMember): boolean => moments.every((each) => Math.abs(each) < 5000);

function columnsTable(columns: readonly SwayingColumn[], { building }: Structure): Table {
  const cellsOf = (column: SwayingColumn): Cell[] => {
    const { length, held, tilt, moments, shear } = column;
    return [length, ...held.moments, held.shear, ...stateOf(column), 1e6 * tilt, ...moments, shear];
  };
  const storeys = building.levels.map(({ name }, index): TableRow[] => {
    const own = columns.filter(({ last }) => last === index).sort((a, b) => inMarkOrder(a.mark, b.mark));
    const crossing = columns.filter(({ first, last }) => first <= index && index <= last);
    const total = (value: (column: SwayingColumn) => number): number => sum(crossing, value);
    const cells = [`All under ${name}`, null, null, null, total(({ held }) => held.shear)];
    return [
      ...mergedRows(own, cellsOf, (alike) => [markList(alike.map(({ mark }) => mark))]),
      { cells: [...cells, ...Array<null>(6).fill(null), total((column) => column.shear)], emphasis: "total" },
    ];
  });
  return {
    title: `Columns swaying along ${columns[0]?.axis}, unfactored. 1 is the foot, and 2 the top`,
    columns: [
      { heading: "Columns" },
      { heading: "{h}", unit: "m", decimals: 2 },
      moment("{M_1}", "Held"),
      moment("{M_2}", "Held"),
      shear("Held"),
      STIFFNESS,
      angle("{theta_1}"),
      angle("{theta_2}"),
      angle("{psi}"),
      moment("{M_1}", "Case S"),
      moment("{M_2}", "Case S"),
      shear("Case S"),
    ],
    rows: columns.every(isStill) ? [] : storeys.reverse().flat(),
    notes: ["A beam's ends turn with its columns, and its moments are with its frame."],
  };
}
