import type { SectionForces } from "@sariya/analysis";
import type { Size } from "@sariya/input";
import { across } from "@sariya/planning";
import type { BaseCombination, ColumnBase, Pad } from "./pad.js";

// To turn is to exchange x and y. That is a reflection, which a symmetrical pad cannot tell from a quarter turn.

const turnSize = ({ x, y }: Size): Size => ({ x: y, y: x });

const turnForces = ({ P, Mx, My, Vx, Vy }: SectionForces): SectionForces => ({ P, Mx: -My, My: -Mx, Vx: Vy, Vy: Vx });

const turnCombination = (combination: BaseCombination): BaseCombination => ({
  ...combination,
  forces: turnForces(combination.forces),
});

export function turnBase(base: ColumnBase): ColumnBase {
  const { column, dead, service, collapse } = base;
  return {
    ...base,
    column: { ...column, size: turnSize(column.size), bars: column.bars.map((bar) => ({ ...bar, ...turnSize(bar) })) },
    dead: turnForces(dead),
    service: service.map(turnCombination),
    collapse: collapse.map(turnCombination),
  };
}

export const turnPad = (pad: Pad): Pad => ({
  ...pad,
  size: turnSize(pad.size),
  bars: { x: pad.bars.y, y: pad.bars.x },
  lower: across(pad.lower),
});
