import { itemAt, neighbours } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Building } from "@sariya/input";

/** For each span, at its two ends, hogging positive. */
type EndMoments = readonly (readonly [number, number])[];

/** A lower rise, such as a plinth's, makes no storey. */
const LEAST_STOREY = 2000;

/** What the file asks for, within IS 456 37.1.1(c) and (e), in per cent. */
export function allowedRedistribution({ analysis, levels }: Building): number {
  const storeys = neighbours([0, ...levels.map(({ at }) => at)]).filter(([below, at]) => at - below >= LEAST_STOREY);
  return Math.min(analysis.redistribution, is456.greatestRedistribution(storeys.length, analysis.bracing === "sway"));
}

/**
 * IS 456 37.1.1, one combination at a time: each support moment is cut down to a ceiling `percent` below its elastic
 * envelope, so a combination that is already under the ceiling, as those that govern the spans often are, is left alone.
 * Both sides of a joint lose the same share, so its columns never have more to balance than they had before.
 */
export function redistribute(combinations: readonly EndMoments[], percent: number): EndMoments[] {
  const ceiling = (span: number, end: 0 | 1): number =>
    (1 - percent / 100) * Math.max(0, ...combinations.map((moments) => itemAt(moments, span)[end]));
  return combinations.map((moments) =>
    moments.map(([start, end], span) => [Math.min(start, ceiling(span, 0)), Math.min(end, ceiling(span, 1))]),
  );
}
