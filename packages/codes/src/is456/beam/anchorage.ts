import { formula } from "@sariya/calc";

/** `a` runs to the outside of the bend and `l` is the leg overall; the bend's 8φ covers its curve and 4φ beyond. */
export const beamBentAnchorage = formula({
  title: "Anchorage: straight part, bend and tail",
  clause: "IS 456 26.2.2.1",
  inputs: { a: "mm", l: "mm", r: "mm", phi: "mm" },
  result: { L_a: "mm" },
  expression: "(a - r - phi) + 8 * phi + (l - r - 5 * phi)",
});

/** `c` is 1.3 where the reaction confines the bars' ends, and otherwise 1. */
export const beamBondLength = formula({
  title: "Length for bond of bottom bars",
  clause: "IS 456 26.2.3.3(c)",
  inputs: { c: "", M_1: "N mm", V: "N", L_0: "mm" },
  result: { L_b: "mm" },
  expression: "(c * M_1) / V + L_0",
});

export const BEAM_CONFINED_END_FACTOR = 1.3;

/** cl. 26.2.3.1: how far a bar runs past the point where it is no longer needed. */
export const beamBarExtension = (d: number, dia: number): number => Math.max(d, 12 * dia);

/** cl. 26.2.3.3(a): the share of the bottom steel that enters a support. */
export const BEAM_BOTTOM_SHARE = { simple: 1 / 3, continuous: 1 / 4 } as const;

/** cl. 26.2.3.4: the share of the top steel at a support that runs past the point of inflection. */
export const BEAM_TOP_SHARE = 1 / 3;

/** cl. 26.2.3.4: and by how much. */
export const beamTopExtension = (d: number, dia: number, clearSpan: number): number =>
  Math.max(d, 12 * dia, clearSpan / 16);

export const beamLapLength = formula({
  title: "Lap length",
  clause: "IS 456 26.2.5.1(c)",
  inputs: { k: "", L_d: "mm", phi: "mm" },
  result: { L_lap: "mm" },
  expression: "k * max(L_d, 30 * phi)",
});

/** cl. 26.2.5.1(c): every lap is taken to be at a corner, with `cover` to both faces and `gap` to the next lap. */
export function beamLapFactor(lap: { dia: number; atTop: boolean; cover: number; gap: number }): number {
  const thinCover = lap.cover < 2 * lap.dia;
  const asTopBar = lap.atTop && thinCover;
  const asCornerBar = thinCover || lap.gap < Math.max(75, 6 * lap.dia);
  if (asTopBar && asCornerBar) return 2;
  return asCornerBar ? 1.4 : 1;
}

/** cl. 26.2.5.1(a), as amended */
export const BEAM_LARGEST_LAPPED_BAR = 32;
