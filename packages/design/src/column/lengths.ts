import type { EndRestraint, Restraint, RestraintTerms } from "@sariya/analysis";
import { formatNumber, formatQuantity, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";
import { across } from "@sariya/planning";
import { byAxis, type LiftInput } from "./lift.js";

/** For bending about one axis, which is swaying along the other. */
export interface ColumnLength {
  unsupported: number;
  effective: number;
  /** The side that resists this bending; the least, if the length takes in lifts of several sizes. */
  depth: number;
  slenderness: number;
  eccentricity: number;
  /** Where the additional moment of cl. 39.7 acts. A short column has none. */
  bows?: "mid-height" | "throughout";
}

/** By the axis of bending. */
export type ColumnLengths = Record<Axis, ColumnLength>;

export const checkLengths = (sheet: Sheet, lift: LiftInput): ColumnLengths =>
  byAxis((axis) => checkLength(sheet, lift, axis));

const hasFreeEnd = ({ top, bottom }: Restraint): boolean => top.kind === "free" || bottom.kind === "free";

const isBraced = (restraint: Restraint): boolean => restraint.braced && !hasFreeEnd(restraint);

function checkLength(sheet: Sheet, { size, restraint: restraints }: LiftInput, axis: Axis): ColumnLength {
  const along = across(axis);
  const restraint = restraints[along];
  const { clear, leastSide: D } = restraint;
  sheet.heading(`Length for bending about ${axis}: ${isBraced(restraint) ? "braced" : "free to sway"} along ${along}`);
  const l = clear.top - clear.bottom;
  if (sheet.records) {
    const title = `Unsupported, ${formatQuantity(clear.bottom, "m")} to ${formatQuantity(clear.top, "m")}`;
    sheet.given({ title, symbol: "l", value: l, unit: "mm", source: "IS 456 25.1.3" });
  }
  const b = Math.min(size[axis], restraints[axis].leastSide);
  const greatest = hasFreeEnd(restraint)
    ? sheet.step(is456.greatestUnrestrainedLength, { b, D })
    : is456.greatestUnsupportedLength({ b: Math.min(b, D) });
  sheet.check({
    title: hasFreeEnd(restraint) ? "Length with a free end" : "Length within 60 times the least side",
    clause: "IS 456 25.3",
    kind: "rule",
    demand: l,
    capacity: greatest,
    unit: "mm",
    symbols: ["l", "l_max"],
    where: `along ${along}`,
    remedy: `Enlarge the column's thinner side, or hold it with a beam along ${along}.`,
  });

  const effective = sheet.step(is456.columnEffectiveLength, { r: lengthRatio(sheet, restraint, along), l });
  const isSlender = is456.columnSlenderness({ l_e: effective, D }) >= is456.SHORT_COLUMN_LIMIT;
  const title = isSlender ? "Slenderness: slender, at 12 or more" : "Slenderness: short, under 12";
  const slenderness = sheet.step(is456.columnSlenderness, { l_e: effective, D }, { title });
  const eccentricity = sheet.step(is456.minimumEccentricity, { l, D: size[along] });
  // The ends of a lift within a longer length may be where that length bows most.
  const bows = isBraced(restraint) && restraint.isOneLift ? "mid-height" : "throughout";
  return { unsupported: l, effective, depth: D, slenderness, eccentricity, bows: isSlender ? bows : undefined };
}

function lengthRatio(sheet: Sheet, restraint: Restraint, along: Axis): number {
  const { top, bottom } = restraint;
  const c = is456.RESTRAINING_BEAM_FACTOR[isBraced(restraint) ? "braced" : "sway"];
  const beta_1 = flexibility(sheet, top, c, { title: "Flexibility of the top", symbol: "beta_1" });
  const beta_2 = flexibility(sheet, bottom, c, { title: "Flexibility of the foot", symbol: "beta_2" });
  const kinds = [top.kind, bottom.kind];
  if (isBraced(restraint)) {
    return kinds.includes("fixed")
      ? sheet.step(is456.fixedEndLengthRatio, { beta: Math.max(beta_1, beta_2) })
      : sheet.step(is456.bracedLengthRatio, { beta_1, beta_2 });
  }
  if (beta_1 < 1 || beta_2 < 1) {
    const { leaning } = restraint;
    const r_0 = sheet.step(is456.swayLengthRatio, { beta_1, beta_2 }, leaning && { symbol: "r_0" });
    if (!leaning) return r_0;
    sheet.note(
      "Loads are dead and imposed, from the take-down: on the whole storey, and on its columns that do not lean.",
    );
    return sheet.step(is456.steadyingLengthRatio, { r_0, P_storey: leaning.total, P_steadying: leaning.steadying });
  }

  const leans = top.kind === "slab" && !hasFreeEnd(restraint);
  if (!leans) {
    sheet.check({
      title: `Ends held against turning, without which the column is a mechanism along ${along}`,
      clause: "IS 456 E-1",
      kind: "rule",
      demand: 1,
      capacity: 0,
      unit: "",
      remedy: `Frame a beam along ${along} into the column, or fix its base.`,
    });
  }
  return sheet.given({
    title: leans ? "Effective length ratio, leaning on the other columns" : "Ratio taken for the other checks",
    symbol: "r",
    value: is456.LEANING_LENGTH_RATIO,
    unit: "",
    source: "IS 456 Table 28",
  });
}

function stiffnessesOf({ frame, columns, beams }: RestraintTerms): string {
  const added = (values: readonly number[]): string => values.map((value) => formatNumber(value / 1e6)).join(" + ");
  return `From the stiffnesses of ${frame}, as {I}/{L} in 10⁶ mm³: {K_c} = ${added(columns)}; {K_b} = ${added(beams)}.`;
}

const END_WORDS = { fixed: "fixed", pinned: "pinned", slab: "held by a slab alone", free: "free" };

function flexibility(sheet: Sheet, end: EndRestraint, c: number, label: { title: string; symbol: string }): number {
  if (end.kind === "beams") {
    if (sheet.records && end.terms) sheet.note(stiffnessesOf(end.terms));
    return sheet.step(is456.columnEndFlexibility, { K_c: end.columns, c, K_b: end.beams }, label);
  }
  const title = `${label.title}: ${END_WORDS[end.kind]}`;
  return sheet.given({ ...label, title, value: end.kind === "fixed" ? 0 : 1, unit: "", source: "IS 456 E-1" });
}
