import type { Actions, FootingActions, SectionForces } from "@sariya/analysis";
import { itemAt, lookUp } from "@sariya/calc";
import type { Point } from "@sariya/input";
import type { Structure } from "@sariya/planning";
import type { ColumnDesign } from "../column/index.js";
import { liftInput } from "../column/lift.js";
import type { ColumnBase } from "./pad.js";
import { additionalMoments, withAdditional } from "./slenderness.js";

/** A column on the ground, before it has a pad. */
export interface Stance {
  /** The footing's mark. */
  mark: string;
  column: string;
  at: Point;
  angle: number;
  cases: FootingActions["cases"];
  base: ColumnBase;
}

const DEAD_CASE = "D";

/** C13 stands on F13, and any other mark M on F-M. Neither rule can give what the other does, so marks stay unique. */
export const footingMark = (column: string): string => (/^C\d+$/.test(column) ? `F${column.slice(1)}` : `F-${column}`);

function headroomOf({ building, floors }: Structure): number {
  const soffits = floors.flatMap(({ level, runs }) => runs.flatMap(({ spans }) => spans.map(({ D }) => level.at - D)));
  return building.soil.depth + soffits.reduce((lowest, soffit) => Math.min(lowest, soffit), 0);
}

function deadForces({ cases }: FootingActions): SectionForces {
  return lookUp(new Map(cases.map(({ name, forces }) => [name, forces])), DEAD_CASE);
}

/** Dead load alone is a state of service too, and can be the most eccentric one. */
function serviceOf(actions: FootingActions): ColumnBase["service"] {
  const { service } = actions;
  if (service.some(({ terms }) => terms.length === 1 && terms[0]?.case === DEAD_CASE)) return service;
  return [{ name: DEAD_CASE, terms: [{ factor: 1, case: DEAD_CASE }], forces: deadForces(actions) }, ...service];
}

export function stancesOf(actions: Actions, columns: ColumnDesign): Stance[] {
  const { structure } = actions.loads;
  const { materials, soil } = structure.building;
  const headroom = headroomOf(structure);
  return structure.columns.map((column) => {
    const { mark, at, angle } = column;
    const lift = itemAt(column.lifts, 0);
    const forces = lookUp(actions.footings, mark);
    const { bars } = lookUp(columns.reinforcement, lift.id);
    const additional = additionalMoments(liftInput(actions, column, lift), forces.collapse);
    const base = {
      column: { size: lift.size, fck: materials.columns.fck, fy: materials.columns.fy, bars },
      materials: materials.footings,
      soil,
      headroom,
      dead: deadForces(forces),
      service: serviceOf(forces),
      collapse: forces.collapse.map((combination) => withAdditional(combination, additional)),
    };
    return { mark: footingMark(mark), column: mark, at, angle, cases: [...forces.cases, ...additional], base };
  });
}
