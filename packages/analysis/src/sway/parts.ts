import { itemAt } from "@sariya/calc";
import { axisOf, type Structure } from "@sariya/planning";
import type { RunSway } from "../frame/cases.js";
import type { Frame } from "../frame/methods.js";
import type { Sway } from "./sway.js";

/** In N·mm. */
const NO_MOMENT = 1000;

/** One run's part in the sway; undefined if it has none. */
export function swayOfRun({ run }: Frame, { runs, columns }: Sway, { floors }: Structure): RunSway | undefined {
  const spans = runs.get(run.id)?.map(({ moments }) => [-moments[0], moments[1]] as const);
  if (!spans?.flat().some((moment) => Math.abs(moment) >= NO_MOMENT)) return undefined;
  const lift = floors.findIndex(({ level }) => level.name === run.level);
  const axis = axisOf(itemAt(run.spans, 0));
  return {
    spans,
    columns: run.supports.map((support) => {
      const own = columns.filter(
        (each) => support.kind === "column" && each.mark === support.column && each.axis === axis,
      );
      return {
        above: own.find(({ first }) => first === lift + 1)?.moments[0] ?? 0,
        below: own.find(({ last }) => last === lift)?.moments[1] ?? 0,
      };
    }),
  };
}
