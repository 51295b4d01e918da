import { itemAt, roundUp, Sheet, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { checkUplift } from "./check.js";
import { chooseMesh, layerVolume, THINNEST_PAD_BAR } from "./choose-bars.js";
import { leastShape, type PlanLimits, type Plans, passes, plansFor } from "./choose-plan.js";
import { holdsStarters, starterNeeds } from "./choose-starters.js";
import { AXES, across, leastProjection, PAD_LEDGE, padEffectiveDepth, STEEPEST_PAD_SLOPE } from "./geometry.js";
import type { ColumnBase, Pad, PadBars, PadKind, PadShape } from "./pad.js";
import { checkPunching } from "./punching.js";
import { padWeight } from "./soil.js";

const DEPTH = { least: 300, greatest: 2500, step: 50 };

/** Costs as volumes of concrete: of a volume of steel, and of the digging and blinding under an area. */
const COST = { steel: 85, ground: 150 };

export interface PadLimits extends PlanLimits {
  leastDepth?: number;
}

export function padCost(pad: Pad, { column }: ColumnBase): number {
  const concrete = padWeight(Sheet.silent(), pad, column.size) / is456.CONCRETE_DENSITY;
  const steel = sum(AXES, (axis) => layerVolume(pad.bars[axis], pad.size[axis]));
  return concrete + COST.steel * steel + COST.ground * pad.size.x * pad.size.y;
}

/** Tries thicknesses upward, until the cost turns up, or until `enough` is passed with a pad in hand. */
function cheapest(
  base: ColumnBase,
  { from, to, enough = to }: { from: number; to: number; enough?: number },
  padAt: (thickness: number) => Pad | undefined,
): Pad | undefined {
  let best: Pad | undefined;
  for (let thickness = from; thickness <= (best ? Math.min(enough, to) : to); thickness += DEPTH.step) {
    const pad = padAt(thickness);
    if (best && !(pad && padCost(pad, base) < padCost(best, base))) break;
    best = pad;
  }
  return best;
}

const resistsPunching = (bases: ColumnBase[], shape: PadShape, d: number): boolean =>
  bases.every((base) => passes((sheet) => checkPunching(sheet, base, shape, d)));

const greatestFall = (bases: ColumnBase[], { size }: Pick<PadShape, "size">): number =>
  Math.min(...bases.map(({ column }) => leastProjection(size, column.size) - PAD_LEDGE)) / STEEPEST_PAD_SLOPE;

function padOfDepths(bases: ColumnBase[], plans: Plans, depth: number, edgeDepth: number): Pad | undefined {
  const { cover } = itemAt(bases, 0).materials;
  const shape = leastShape(bases, plans, depth, edgeDepth);
  if (!shape || depth - edgeDepth > greatestFall(bases, shape)) return undefined;
  const pad = chooseMesh(bases, shape);
  if (!pad || !resistsPunching(bases, pad, padEffectiveDepth(pad, cover, across(pad.lower)))) return undefined;
  return bases.every((base) => holdsStarters(base, pad, starterNeeds(base, pad))) ? pad : undefined;
}

/** Skips the depths that punching or the starters rule out even on the smallest plan, with the thinnest bars. */
function firstDepth(bases: ColumnBase[], plans: Plans, from: number): number {
  const { cover } = itemAt(bases, 0).materials;
  const flat = (depth: number): PadShape => ({ size: plans.at(0), depth, edgeDepth: depth });
  const embedment = Math.max(...bases.map((base) => starterNeeds(base, flat(from)).embedment));
  let depth = Math.max(from, roundUp(embedment + cover + 2 * THINNEST_PAD_BAR, DEPTH.step));
  while (depth < DEPTH.greatest && !resistsPunching(bases, flat(depth), depth - cover - 1.5 * THINNEST_PAD_BAR)) {
    depth += DEPTH.step;
  }
  return depth;
}

/** The cheapest pad within the limits that serves every one of `bases`, if there is one. They share their materials. */
export function choosePad(bases: ColumnBase[], kind: PadKind, limits: PadLimits = {}): Pad | undefined {
  if (bases.some((base) => checkUplift(Sheet.silent(), base))) return undefined;
  const first = itemAt(bases, 0);
  const plans = plansFor(bases, limits);
  const leastEdge = Math.max(is456.LEAST_PAD_EDGE, roundUp(2 * first.materials.cover + 50, DEPTH.step));
  const from = firstDepth(bases, plans, Math.max(limits.leastDepth ?? 0, DEPTH.least, leastEdge + DEPTH.step));

  return cheapest(first, { from, to: DEPTH.greatest, enough: first.headroom }, (depth) => {
    if (kind === "flat") return padOfDepths(bases, plans, depth, depth);
    const flat = leastShape(bases, plans, depth, depth);
    if (!flat) return undefined;
    const thinnest = Math.max(leastEdge, roundUp(depth - greatestFall(bases, flat), DEPTH.step));
    return cheapest(first, { from: thinnest, to: depth - DEPTH.step }, (edge) =>
      padOfDepths(bases, plans, depth, edge),
    );
  });
}

/** What is checked, and fails, where no pad will do: a plain one with the area that the load asks for. */
export function nominalPad(base: ColumnBase): Pad {
  const size = plansFor([base], {}).at(0);
  const bars = (width: number): PadBars => ({ count: Math.ceil(width / 150), dia: THINNEST_PAD_BAR, leg: 0 });
  return { size, depth: 500, edgeDepth: 500, lower: "x", bars: { x: bars(size.y), y: bars(size.x) } };
}
