import { type Check, governingCheck, greatestBy, groupBy, printCheck, Sheet, type Table } from "@sariya/calc";

export function checksOf(run: (sheet: Sheet) => void): Check[] {
  const sheet = Sheet.silent();
  run(sheet);
  return sheet.checks;
}

export const failuresOf = (run: (sheet: Sheet) => void): number => checksOf(run).filter(({ passes }) => !passes).length;

/** Checks every place, and keeps the working of the worst. */
export function checkEach<Place>(
  sheet: Sheet,
  places: readonly Place[],
  run: (sheet: Sheet, place: Place) => void,
): void {
  if (!sheet.records || places.length === 0) {
    for (const place of places) run(sheet, place);
    return;
  }
  const tried = places.map((place) => ({ place, checks: checksOf((aside) => run(aside, place)) }));
  const worst = greatestBy(tried, ({ checks }) => governingCheck(checks)?.utilisation ?? -1);
  for (const each of tried) {
    if (each === worst) run(sheet, each.place);
    else sheet.checks.push(...each.checks);
  }
}

/** Makes checks whose working is plain from their two sides, and lists the worst of each kind in one table. */
export function checkInBrief(sheet: Sheet, title: string, run: (sheet: Sheet) => void): void {
  const checks = checksOf(run);
  sheet.checks.push(...checks);
  sheet.table((): Table => {
    const worst = [...groupBy(checks, (check) => check.title).values()].map((alike) =>
      greatestBy(alike, ({ utilisation }) => utilisation),
    );
    return {
      title,
      columns: ["Check", "Clause", "Worst at", "Demand", "Limit or provided", "Result"].map((heading) => ({ heading })),
      rows: worst.map((check) => {
        const { demand, capacity } = printCheck(check);
        return {
          cells: [check.title, check.clause, check.where ?? null, demand, capacity, check.passes ? "pass" : "FAILS"],
          emphasis: check.passes ? undefined : "failing",
        };
      }),
    };
  });
}
