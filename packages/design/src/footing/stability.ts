import { fromUnit, greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis, Soil } from "@sariya/input";
import { AXES } from "@sariya/planning";
import { tiltAlong } from "./forces.js";
import { projection } from "./geometry.js";
import type { BaseCombination, ColumnBase, PadShape } from "./pad.js";

/** Loose fill: it is counted only where it helps, so a low value is the safe one. */
export const BACKFILL_DENSITY = fromUnit(16, "kN/m3");

const FRICTION = { hard: 0.45, medium: 0.35, soft: 0.3 } as const;

/** Between concrete and soil. Soil of no stated type is taken as soft. */
export const baseFriction = ({ type = "soft" }: Soil): number => FRICTION[type];

const fillDepth = (soil: Soil, shape: PadShape): number => Math.max(0, soil.depth - shape.depth);

/** Sliding, overturning, and the hold on a light corner, for a pad of weight `W`. */
export function checkStability(sheet: Sheet, base: ColumnBase, shape: PadShape, W: number): void {
  const { column, soil, dead, service } = base;
  const { size } = shape;
  const W_s = sheet.step(is456.backfillWeight, {
    gamma_s: BACKFILL_DENSITY,
    L_x: size.x,
    L_y: size.y,
    c_x: column.size.x,
    c_y: column.size.y,
    h_s: fillDepth(soil, shape),
  });
  // Imposed load never holds a pad down, but a pattern of it can lighten a column.
  const P_D = service.reduce((least, { forces }) => Math.min(least, forces.P), dead.P);
  const N = sheet.step(is456.holdingWeight, { P_D, W, W_s });
  checkSliding(sheet, base, N);
  checkOverturning(sheet, base, shape, N);
  checkLightCorner(sheet, base, shape);
}

function checkSliding(sheet: Sheet, { service, soil }: ColumnBase, N: number): void {
  const { name, forces } = greatestBy(service, ({ forces }) => Math.hypot(forces.Vx, forces.Vy));
  if (forces.Vx === 0 && forces.Vy === 0) return;
  sheet.check({
    title: "Sliding",
    clause: "IS 456 20.2",
    kind: "strength",
    demand: sheet.step(is456.slidingForce, { V_x: Math.abs(forces.Vx), V_y: Math.abs(forces.Vy) }),
    capacity: sheet.step(is456.slidingResistance, { mu: baseFriction(soil), N }),
    unit: "kN",
    symbols: ["H", "H_R"],
    where: name,
    remedy: "Found the pad deeper, or reduce the column's thrust with a stiffer beam above it.",
  });
}

function checkOverturning(sheet: Sheet, { service, dead }: ColumnBase, { size }: PadShape, N: number): void {
  const moments = ({ forces }: BaseCombination, axis: Axis): { M_D: number; M_L: number } => ({
    M_D: tiltAlong(dead, axis),
    M_L: Math.abs(axis === "x" ? forces.My - dead.My : forces.Mx - dead.Mx),
  });
  const { axis, combination, moment } = greatestBy(
    AXES.flatMap((axis) =>
      service.map((combination) => ({
        axis,
        combination,
        moment: is456.overturningMoment(moments(combination, axis)),
      })),
    ),
    ({ axis, moment }) => moment / size[axis],
  );
  if (moment === 0) return;
  sheet.check({
    title: `Overturning along ${axis}`,
    clause: "IS 456 20.1",
    kind: "strength",
    demand: sheet.step(is456.overturningMoment, moments(combination, axis)),
    capacity: sheet.step(is456.restoringMoment, { N, L: size[axis] }),
    unit: "kN m",
    symbols: ["M_o", "M_r"],
    where: combination.name,
    remedy: "The pad must be larger or deeper, or the base moment smaller.",
  });
}

/**
 * The design pressure is a plane, which holds only while the whole pad stays on the soil at collapse. Where that
 * plane dips below zero the corner hangs from the column, and the top of the pad, which has no steel, is in tension.
 */
function checkLightCorner(sheet: Sheet, { collapse, column, soil, materials }: ColumnBase, shape: PadShape): void {
  const { size, edgeDepth: D_e } = shape;
  const loading = ({ forces }: BaseCombination): Parameters<typeof is456.cornerHangingLoad>[0] => ({
    P_u: forces.P,
    M_x: Math.abs(forces.Mx),
    M_y: Math.abs(forces.My),
    L_x: size.x,
    L_y: size.y,
  });
  const lightest = greatestBy(collapse, (combination) => is456.cornerHangingLoad(loading(combination)));
  if (is456.cornerHangingLoad(loading(lightest)) <= 0) return;

  const w = sheet.step(is456.cornerHangingLoad, loading(lightest));
  const weights = { gamma_c: is456.CONCRETE_DENSITY, D_e, gamma_s: BACKFILL_DENSITY, h_s: fillDepth(soil, shape) };
  sheet.check({
    title: "Full contact at collapse",
    clause: "IS 456 34.2.3.1",
    kind: "strength",
    demand: w,
    capacity: sheet.step(is456.cornerHoldingLoad, weights),
    unit: "kN/m2",
    symbols: ["w", "w_R"],
    where: lightest.name,
    remedy: "The pad must be larger, or the base moment smaller.",
  });
  const a = Math.max(...AXES.map((axis) => projection(size, column.size, axis)));
  sheet.check({
    title: "Hogging at the light corner",
    clause: "IS 456 6.2.2",
    kind: "strength",
    demand: sheet.step(is456.padTopTension, { w, a, D_e }),
    capacity: sheet.step(is456.padTopStrength, { f_ck: materials.fck }),
    unit: "N/mm2",
    symbols: ["f_t", "f_t_max"],
    where: lightest.name,
    remedy: "The pad must be thicker at its edge.",
  });
}
