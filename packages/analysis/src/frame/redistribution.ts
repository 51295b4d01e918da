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
 */
export function redistribute(combinations: readonly EndMoments[], percent: number): EndMoments[] {
  const spans = itemAt(combinations, 0);
  const joints = Array.from({ length: spans.length + 1 }, (_, joint) =>
    redistributeAtJoint(
      combinations.map((moments) => ({ before: moments[joint - 1]?.[1] ?? 0, after: moments[joint]?.[0] ?? 0 })),
      percent,
    ),
  );
  return combinations.map((_, index) =>
    neighbours(joints).map(([start, end]) => [itemAt(start, index).after, itemAt(end, index).before]),
  );
}

type Sides = Record<"before" | "after", number>;

function redistributeAtJoint(combinations: readonly Sides[], percent: number): Sides[] {
  const ceiling = (side: keyof Sides): number =>
    (1 - percent / 100) * Math.max(0, ...combinations.map((sides) => sides[side]));
  const unbalanced = combinations.map(({ before, after }) => after - before);
  const [least, most] = [Math.min(0, ...unbalanced), Math.max(0, ...unbalanced)];

  return combinations.map((elastic) => {
    const [before, after] = [Math.min(elastic.before, ceiling("before")), Math.min(elastic.after, ceiling("after"))];
    // The joint must still balance, on no more than the elastic moments that its columns are designed for.
    return { before: Math.max(before, after - most), after: Math.max(after, before + least) };
  });
}
