import { greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis, Size } from "@sariya/input";
import { tiltAlong } from "./forces.js";
import { across, isSlopedPad, padTop, projection, sectionAt } from "./geometry.js";
import type { BaseCombination, ColumnBase, PadShape } from "./pad.js";

/** A design force, and the name of the combination that gives it. */
export interface Worst {
  value: number;
  where: string;
}

const loadingOf = ({ forces }: BaseCombination, size: Size, axis: Axis): { P_u: number; M: number; L: number } => ({
  P_u: forces.P,
  M: tiltAlong(forces, axis),
  L: size[axis],
});

/** The moment that the bars along `axis` resist. */
export function faceMoment(sheet: Sheet, { collapse, column }: ColumnBase, size: Size, axis: Axis): Worst {
  const a = projection(size, column.size, axis);
  const worst = greatestBy(collapse, (each) => is456.padFaceMoment({ ...loadingOf(each, size, axis), a }));
  const loading = loadingOf(worst, size, axis);
  sheet.step(is456.padEdgePressure, { ...loading, B: size[across(axis)] });
  return { value: sheet.step(is456.padFaceMoment, { ...loading, a }), where: worst.name };
}

/** The shear across the whole width, at a distance from the column's face. */
export function shearAt(sheet: Sheet, base: ColumnBase, size: Size, axis: Axis, distance: number): Worst {
  const s = Math.max(0, projection(size, base.column.size, axis) - distance);
  const worst = greatestBy(base.collapse, (each) => is456.padShearForce({ ...loadingOf(each, size, axis), s }));
  return { value: sheet.step(is456.padShearForce, { ...loadingOf(worst, size, axis), s }), where: worst.name };
}

/** The concrete above bars of effective depth `d`, across the whole width, at a distance from the column's face. */
export function shearAreaAt(
  sheet: Sheet,
  shape: PadShape,
  column: Size,
  { axis, d, distance }: { axis: Axis; d: number; distance: number },
): number {
  const B = shape.size[across(axis)];
  if (!isSlopedPad(shape)) return sheet.step(is456.flatPadShearArea, { B, d });
  const { height, topWidth } = sectionAt(shape, column, axis, distance);
  const underBars = shape.depth - d;
  return sheet.step(is456.slopedPadShearArea, {
    B,
    b_s: topWidth,
    d_e: shape.edgeDepth - underBars,
    d_s: height - underBars,
  });
}

/** For the bars along `axis`, on the whole of the section at the column's face. */
export function leastSteel(sheet: Sheet, { materials, column }: ColumnBase, shape: PadShape, axis: Axis): number {
  const { size, depth, edgeDepth } = shape;
  const [p_min, B] = [is456.leastPadPercentage(materials.fy), size[across(axis)]];
  if (!isSlopedPad(shape)) return sheet.step(is456.leastFlatPadSteel, { p_min, B, D: depth });
  const b = padTop(shape, column.size)[across(axis)];
  return sheet.step(is456.leastSlopedPadSteel, { p_min, B, b, D_e: edgeDepth, h: depth - edgeDepth });
}
