export const EXPOSURES = ["mild", "moderate", "severe", "very-severe", "extreme"] as const;
export type Exposure = (typeof EXPOSURES)[number];

/** Table 5: the least grade of reinforced concrete. */
export const LEAST_GRADE: Record<Exposure, number> = {
  mild: 20,
  moderate: 25,
  severe: 30,
  "very-severe": 35,
  extreme: 40,
};

/** Table 16, before its notes. */
export const NOMINAL_COVER: Record<Exposure, number> = {
  mild: 20,
  moderate: 30,
  severe: 45,
  "very-severe": 50,
  extreme: 75,
};

/** cl. 26.4.2.1 */
export const COLUMN_COVER = 40;

/** cl. 26.4.2.2 */
export const FOOTING_COVER = 50;

/** Table 16 with its notes: 5 less for main bars up to 12 in mild exposure, or for M35 in severe and very severe. */
export function leastCover(exposure: Exposure, fck: number, mainBar: number): number {
  const relieved =
    (exposure === "mild" && mainBar <= 12) || ((exposure === "severe" || exposure === "very-severe") && fck >= 35);
  return NOMINAL_COVER[exposure] - (relieved ? 5 : 0);
}
