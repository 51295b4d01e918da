import { groupBy, lookUp, sum } from "@sariya/calc";
import { AXES, type Structure } from "@sariya/planning";
import type { LiftActions, Restraint } from "../actions.js";

const turnsFreely = ({ kind }: Restraint["top"]): boolean => kind === "slab" || kind === "pinned";

const leans = ({ braced, top, bottom }: Restraint): boolean => !braced && top.kind === "slab" && turnsFreely(bottom);

/** A column that nothing holds against turning leans on the others under its slab, which must steady its load too. */
export function withLeaning(lifts: ReadonlyMap<string, LiftActions>, { columns }: Structure): Map<string, LiftActions> {
  const charged = new Map(lifts);
  const all = columns.flatMap((column) =>
    column.lifts.map((lift, index) => ({ lift, above: column.lifts.slice(index) })),
  );
  for (const axis of AXES) {
    const storeys = groupBy(all, ({ lift, above }) => {
      const slab = above.find(({ diaphragm }) => diaphragm[axis] !== undefined)?.diaphragm[axis];
      return slab && `${lift.level}\n${slab}`;
    });
    storeys.delete(undefined);
    for (const storey of storeys.values()) {
      const ids = storey.map(({ lift }) => lift.id);
      const steadying = ids.filter((id) => !leans(lookUp(lifts, id).restraint[axis]));
      if (steadying.length === ids.length) continue;
      const loadOn = (some: readonly string[]): number =>
        sum(some, (id) => Math.max(0, lookUp(lifts, id).dead + lookUp(lifts, id).live));
      const leaning = { total: loadOn(ids), steadying: loadOn(steadying) };
      for (const id of steadying) {
        const { restraint, ...lift } = lookUp(charged, id);
        charged.set(id, { ...lift, restraint: { ...restraint, [axis]: { ...restraint[axis], leaning } } });
      }
    }
  }
  return charged;
}
