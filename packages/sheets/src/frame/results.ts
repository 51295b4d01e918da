import { envelopeOf, type SpanActions } from "@sariya/analysis";
import { type Cell, formatQuantity, inUnit, itemAt, type Table, type TableColumn } from "@sariya/calc";
import type { PrintedFrame } from "./printed.js";

const figure = (heading: string, over: string): TableColumn => ({ heading, over, decimals: 2 });
const moment = (value: number): number => inUnit(value, "kN m");

type Read<Item> = TableColumn & { read(item: Item): Cell };

const tableOf = <Item>(title: string, columns: readonly Read<Item>[], items: readonly Item[]): Table => ({
  title,
  columns: columns.map(({ read: _, ...column }) => column),
  rows: items.map((item) => ({ cells: columns.map(({ read }) => read(item)) })),
});

/** A row for each case, and for each support the moments in the members that meet there, and the reaction. */
export function casesTable({ run, columns, supportNames, cases }: PrintedFrame): Table {
  type Column = Read<(typeof cases)[number]>;
  const bySupport = supportNames.flatMap((name, joint): Column[] => {
    const end = (span: number, side: 0 | 1): Column[] => {
      const mark = run.spans[span]?.mark;
      return mark === undefined
        ? []
        : [{ ...figure(mark, name), read: ({ moments }) => moment(itemAt(moments, span)[side]) }];
    };
    const lift = (side: "above" | "below", heading: string): Column[] =>
      itemAt(columns, joint)[side]
        ? [{ ...figure(heading, name), read: ({ columnMoments }) => moment(itemAt(columnMoments, joint)[side]) }]
        : [];
    const reaction: Column = {
      ...figure("{R}", name),
      read: ({ reactions }) => inUnit(itemAt(reactions, joint), "kN"),
    };
    return [...end(joint - 1, 1), ...end(joint, 0), ...lift("above", "Col ↑"), ...lift("below", "Col ↓"), reaction];
  });
  const names: Column = { heading: "Case", read: ({ name }) => name };
  return {
    ...tableOf("End moments, column moments and reactions, unfactored: kN·m and kN", [names, ...bySupport], cases),
    notes: [`${cases.map(({ name, description }) => `${name}: ${description}`).join(". ")}.`],
  };
}

const PLACES = [
  { name: "Hogging at the start", key: "start" },
  { name: "Sagging", key: "span" },
  { name: "Hogging at the end", key: "end" },
] as const;

function peaksOf({ stations }: Pick<SpanActions, "stations">): Record<(typeof PLACES)[number]["key"], number> {
  const span = Math.max(...stations.map(({ sagging }) => sagging));
  return { start: itemAt(stations, 0).hogging, span, end: itemAt(stations, -1).hogging };
}

/** Empty if nothing was redistributed. */
export function redistributionTables({ run, spans, supportNames, redistribution }: PrintedFrame): Table[] {
  const names = [...new Set(spans.flatMap(({ redistributed }) => redistributed.map(({ name }) => name)))];
  if (names.length === 0) return [];
  const ends = spans.flatMap(({ redistributed }, span) =>
    ([0, 1] as const).map(
      (side): Read<string> => ({
        ...figure(itemAt(run.spans, span).mark, itemAt(supportNames, span + side)),
        read: (name) => {
          const combination = redistributed.find((each) => each.name === name);
          return combination ? moment(combination.forces.moments[side]) : null;
        },
      }),
    ),
  );
  const peaks = spans.map((span, index) => {
    const at = envelopeOf({ ...span, redistributed: [] });
    const elastic = peaksOf({ stations: span.stations.map(({ x }) => at(x)) });
    return { mark: itemAt(run.spans, index).mark, elastic, design: peaksOf(span), reduction: span.reduction };
  });
  const comparison = PLACES.flatMap(({ name, key }): Read<(typeof peaks)[number]>[] => [
    { ...figure("Elastic", name), read: ({ elastic }) => moment(elastic[key]) },
    { ...figure("Design", name), read: ({ design }) => moment(design[key]) },
    { heading: "δM, %", over: name, decimals: 1, read: ({ reduction }) => reduction[key] },
  ]);
  return [
    tableOf(
      `End moments after redistribution of up to ${formatQuantity(redistribution, "%")}, factored: kN·m`,
      [{ heading: "Combination", read: (name) => name }, ...ends],
      names,
    ),
    tableOf(
      "The envelope before and after redistribution: kN·m",
      [{ heading: "Span", read: ({ mark }) => mark }, ...comparison],
      peaks,
    ),
  ];
}
