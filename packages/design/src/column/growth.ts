import type { EndRestraint } from "@sariya/analysis";
import { greatestBy } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { Verdict } from "../verdict.js";
import { AXES, across, byAxis, type LiftInput } from "./lift.js";
import { type Catalogue, demandOf, utilisationOf } from "./search.js";

/** A practice would sooner enlarge a column than give it more steel than this, in per cent. */
export const CONGESTED_PERCENT = 3;

/** The clauses whose failure a larger section can mend. */
const MENDED_BY_SIZE = /^IS 456 (25\.3|26\.3\.2|26\.5\.3\.1|38|39|40)/;

export const failsForSize = ({ failures }: Verdict): boolean =>
  failures.some(({ clause }) => MENDED_BY_SIZE.test(clause));

const TRIAL = { growth: 1.25, percent: 2, layouts: 4 };

/** Past these, a column is on its way to being a wall, and the other side grows instead. */
const LONGEST = { side: 750, ratio: 2.5 };

/** The side that eases the bending most when the area is raised by one proportion; else the thinner side. */
export function sideToGrow(lift: LiftInput, { failures }: Verdict, catalogue: Catalogue): Axis {
  const { size } = lift;
  const thinner = size.x <= size.y ? "x" : "y";
  const longer = size[across(thinner)];
  const isTooThin = failures.some(({ clause }) => /25\.3|26\.3\.2/.test(clause));
  if (isTooThin || longer >= LONGEST.side || longer >= LONGEST.ratio * size[thinner]) return thinner;

  const gain = (axis: Axis): number => {
    const demand = demandOf(grownLift(lift, axis));
    const { size: grown } = demand.lift;
    const area = (TRIAL.percent / 100) * grown.x * grown.y;
    const layouts = catalogue(grown).toSorted((a, b) => Math.abs(a.area - area) - Math.abs(b.area - area));
    return -Math.min(...layouts.slice(0, TRIAL.layouts).map((layout) => utilisationOf(layout, demand)));
  };
  return greatestBy(thinner === "x" ? AXES : AXES.toReversed(), gain);
}

/** A stiffer column is less restrained by the same beams, so its effective length grows too. */
function grownLift(lift: LiftInput, grows: Axis): LiftInput {
  const size = { ...lift.size, [grows]: Math.round(TRIAL.growth * lift.size[grows]) };
  const restraint = byAxis((axis) => {
    const stiffer = (end: EndRestraint): EndRestraint =>
      end.kind === "beams" ? { ...end, columns: end.columns * TRIAL.growth ** (axis === grows ? 3 : 1) } : end;
    const old = lift.restraint[axis];
    return { ...old, top: stiffer(old.top), bottom: stiffer(old.bottom), leastSide: size[axis] };
  });
  return { ...lift, size, restraint };
}
