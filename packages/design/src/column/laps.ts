import type { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { linkGrade, type Materials, type Size } from "@sariya/input";
import { coverToBars, gapAtLaps } from "./bars.js";
import type { DesignPoint } from "./bending.js";
import { AXES, type LiftInput } from "./lift.js";
import { barsInFaces, type ColumnBar, isSameBar, type LiftReinforcement, largestBar } from "./reinforcement.js";

/** The lift under a splice. */
export interface LiftBelow extends Pick<LiftInput, "size" | "height" | "jointDepth"> {
  bars: readonly ColumnBar[];
}

/** The worst that the bars meet anywhere in the lift. */
export type BarStress = "compression" | "flexural tension" | "direct tension";

/** A bar can be in tension if any design point lies outside the kern of the plain section. */
export function barStressOf(size: Size, points: readonly DesignPoint[]): BarStress {
  if (points.some(({ loading }) => loading.P < 0)) return "direct tension";
  const isInKern = ({ loading, Mu }: DesignPoint): boolean => 6 * (Mu.x / size.y + Mu.y / size.x) <= loading.P;
  return points.every(isInKern) ? "compression" : "flexural tension";
}

export function anchorageNeeded(sheet: Sheet, { fck, fy }: Materials, bars: readonly ColumnBar[]): number {
  const tau_bd = is456.bondStress(fck, fy, "tension");
  return sheet.step(is456.developmentLength, { phi: largestBar(bars), f_y: fy, tau_bd });
}

/** One length serves all the bars of a lift: that of the largest. */
export function lapNeeded(
  sheet: Sheet,
  { size, materials: { fck, fy } }: LiftInput,
  bars: readonly ColumnBar[],
  stress: BarStress,
): number {
  const phi = largestBar(bars);
  const bond = { phi, f_y: fy, tau_bd: is456.bondStress(fck, fy, stress === "compression" ? stress : "tension") };
  if (stress === "compression") {
    const label = { title: "Development length in compression", symbol: "L_dc" };
    return sheet.step(is456.columnCompressionLap, { L_dc: sheet.step(is456.developmentLength, bond, label), phi });
  }
  const k_lap = is456.columnLapFactor(phi, coverToBars(size, bars), gapAtLaps(bars));
  const lap = stress === "direct tension" ? is456.columnDirectTensionLap : is456.columnFlexuralLap;
  const title = k_lap > 1 ? `${lap.title}, with laps close together or thin cover` : lap.title;
  return sheet.step(lap, { k_lap, L_d: is456.developmentLength(bond), phi }, { title });
}

export function crankTiesNeeded(
  sheet: Sheet,
  materials: Materials,
  bars: readonly ColumnBar[],
  tieDia: number,
): number {
  const f_yt = linkGrade(materials, tieDia);
  return sheet.step(is456.tiesAtCrank, { f_y: materials.fy, phi: largestBar(bars), f_yt, phi_t: tieDia });
}

/** The bars left over when each takes the nearest bar from below that is as large, and can be cranked to it. */
export function barsOutOfReach(size: Size, bars: readonly ColumnBar[], below: LiftBelow): ColumnBar[] {
  const { slope, dowelledStep } = is456.COLUMN_CRANKS;
  const steps = AXES.filter((axis) => (below.size[axis] - size[axis]) / 2 >= dowelledStep);
  const stepped = steps.flatMap((axis) => barsInFaces(bars, axis));
  const unused = new Set(below.bars);
  const takesPartner = (bar: ColumnBar): boolean => {
    let reach = Math.min(Math.max(slope * below.jointDepth, bar.dia), dowelledStep);
    let nearest: ColumnBar | undefined;
    for (const other of unused) {
      const offset = Math.hypot(other.x - bar.x, other.y - bar.y);
      if (other.dia < bar.dia || offset > reach) continue;
      nearest = other;
      reach = offset;
    }
    return nearest !== undefined && unused.delete(nearest);
  };
  return bars.filter((bar) => stepped.includes(bar) || !takesPartner(bar));
}

/** How the bars end above, and how they go on from the lift below. The footing's check anchors the lowest lift's. */
export function checkSplice(
  sheet: Sheet,
  lift: LiftInput,
  { bars, ties, lap, anchorage }: LiftReinforcement,
  stress: BarStress,
  below?: LiftBelow,
): void {
  const rule = { kind: "rule", unit: "mm" } as const;
  sheet.check({
    ...rule,
    title: "Anchorage of bars that stop, past the soffit above",
    clause: "IS 456 26.2.1",
    demand: anchorageNeeded(sheet, lift.materials, bars),
    capacity: anchorage,
    symbols: ["L_d", "L_a"],
    remedy: "Run the bars further past the soffit.",
  });
  if (below) checkContinuity(sheet, lift.size, { bars, lap, anchorage }, below);
  if (!lap) {
    sheet.note(`The bars come up from the ${below ? "lift below" : "footing"} without a lap.`);
    return;
  }

  const clause = "IS 456 26.2.5.1";
  if (largestBar(bars) > is456.LARGEST_LAPPED_COLUMN_BAR) {
    const [demand, capacity] = [largestBar(bars), is456.LARGEST_LAPPED_COLUMN_BAR];
    sheet.check({ ...rule, title: "Largest lapped bar", clause, demand, capacity, remedy: "Use smaller bars." });
  }
  sheet.check({
    ...rule,
    title: "Length of the lap",
    clause,
    demand: lapNeeded(sheet, lift, bars, stress),
    capacity: lap.length,
    symbols: ["L_lap", "L"],
    remedy: "Lengthen the lap.",
  });
  sheet.check({
    ...rule,
    title: "The lap ends below the joint above",
    clause,
    demand: lap.length,
    capacity: lift.height - lift.jointDepth,
    symbols: ["L", "h_clear"],
    remedy: "Give this lift the size of the one below, so that the bars can run through it without a lap.",
  });
  sheet.check({
    ...rule,
    title: "Extra ties at the crank",
    clause: "IS 456 26.5.3.3",
    demand: crankTiesNeeded(sheet, lift.materials, below?.bars ?? bars, ties.dia),
    capacity: lap.crankTies,
    unit: "",
    symbols: ["n_req", "n"],
    remedy: "Add ties at the crank.",
  });
}

function checkContinuity(
  sheet: Sheet,
  size: Size,
  { bars, lap, anchorage }: Pick<LiftReinforcement, "bars" | "lap" | "anchorage">,
  below: LiftBelow,
): void {
  const missingFrom = (others: readonly ColumnBar[], among: readonly ColumnBar[]): ColumnBar[] =>
    among.filter((bar) => !others.some((other) => isSameBar(other, bar)));
  const broken = lap ? missingFrom(lap.dowels, barsOutOfReach(size, bars, below)) : missingFrom(below.bars, bars);
  sheet.check({
    title: "Bars, against those that meet a bar as large from below, or a dowel",
    clause: "IS 456 26.5.3.3",
    kind: "rule",
    demand: bars.length,
    capacity: bars.length - broken.length,
    unit: "",
    symbols: ["n", "n_met"],
    remedy: "Add dowels, or give the lift below these bars too.",
  });
  if (!lap || lap.dowels.length === 0) return;
  sheet.check({
    title: "The dowels end within the lift below",
    clause: "IS 456 26.5.3.3",
    kind: "rule",
    demand: anchorage,
    capacity: below.height,
    unit: "mm",
    symbols: ["L_a", "h"],
    remedy: "Step the column's size at another level.",
  });
}
