import { is456 } from "@sariya/codes";
import type { Extent } from "@sariya/planning";
import { beamBendingAt, type PlacedSpan } from "./placed.js";
import { type BeamFace, STRETCHED_BY } from "./run.js";
import type { BeamBars } from "./steel.js";

/** All the bars of a set are lapped together, for which cl. 26.2.5 asks for closely spaced links. */
export const LAP_LINK_SPACING = 150;

/** cl. 26.2.5: a lap belongs where the moment is no more than this share of the resistance. */
export const LAP_MOMENT_SHARE = 0.5;

/** Elsewhere the clause asks for a longer lap, without saying how much longer. */
export const STRESSED_LAP_FACTOR = 1.3;

/** The greatest share of the resistance that is in use along a lap. */
export function momentShareAlong(placed: PlacedSpan, face: BeamFace, { from, to }: Extent): number {
  const { stations, forcesAt } = placed.span;
  const sense = STRETCHED_BY[face];
  const sections = [forcesAt(from), ...stations.filter(({ x }) => x > from && x < to), forcesAt(to)];
  return Math.max(...sections.map((at) => at[sense] && at[sense] / beamBendingAt(placed, at.x, sense).moment));
}

/** The factor of cl. 26.2.5.1(c) for bars inside links of the given diameter. */
export function lapFactorOf({ run, span }: PlacedSpan, { dia, count, face }: BeamBars, link: number): number {
  const cover = run.materials.cover + link;
  const gap = (span.b - 2 * cover - 2 * count * dia) / Math.max(1, count - 1);
  return is456.beamLapFactor({ dia, atTop: face === "top", cover, gap });
}
