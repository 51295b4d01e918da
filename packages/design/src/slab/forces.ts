import { contraflexuresOf, momentInStrip, peakOfStrip, type StripCase, shearInStrip } from "@sariya/analysis";
import { clamp } from "@sariya/calc";
import { facesOf, fromEnd, type SlabStrip, type StripSide } from "./slab.js";

/** The greatest of a force, with where and in which case. Without `under`, no case gives any. */
export interface Greatest {
  value: number;
  x: number;
  under?: StripCase;
}

/** Moments this small are round-off, in N·mm. */
const NO_MOMENT = 1;

/** NaN counts as greatest, so that it is never hidden. */
const outdoes = (value: number, found: Greatest): boolean =>
  Number.isNaN(value) || value > Math.max(found.value, NO_MOMENT);

function greatest(
  { cases }: SlabStrip,
  places: (each: StripCase) => readonly number[],
  force: (each: StripCase, x: number) => number,
): Greatest {
  let found: Greatest = { value: 0, x: 0, under: undefined };
  for (const under of cases) {
    for (const x of places(under)) {
      const value = force(under, x);
      if (outdoes(value, found)) found = { value, x, under };
    }
  }
  return found;
}

function greatestAt({ cases }: SlabStrip, x: number, force: (each: StripCase) => number): Greatest {
  let found: Greatest = { value: 0, x, under: undefined };
  for (const under of cases) {
    const value = force(under);
    if (outdoes(value, found)) found = { value, x, under };
  }
  return found;
}

const hogs = (each: StripCase, length: number, x: number): boolean => momentInStrip(each, length, x) < -NO_MOMENT;

export const hoggingAt = (strip: SlabStrip, x: number): Greatest =>
  greatestAt(strip, x, (each) => -momentInStrip(each, strip.length, x));

export const saggingAt = (strip: SlabStrip, x: number): Greatest =>
  greatestAt(strip, x, (each) => momentInStrip(each, strip.length, x));

/** At the centre of the beam. */
export const supportMoment = (strip: SlabStrip, side: StripSide): Greatest => hoggingAt(strip, fromEnd(strip, side, 0));

export const peakSagging = (strip: SlabStrip): Greatest =>
  greatest(
    strip,
    (each) => [clamp(peakOfStrip(each, strip.length), 0, strip.length)],
    (each, x) => momentInStrip(each, strip.length, x),
  );

/** The greatest shear among the cases that put this face in tension at `x`. */
export const shearWithTensionIn = (strip: SlabStrip, face: "top" | "bottom", x: number): Greatest =>
  greatestAt(strip, x, (each) =>
    hogs(each, strip.length, x) === (face === "top") ? shearInStrip(each, strip.length, x) : 0,
  );

export function shearAtContraflexure(strip: SlabStrip): Greatest {
  const [start, end] = facesOf(strip);
  return greatest(
    strip,
    (each) => contraflexuresOf(each, strip.length).filter((x) => x > start && x < end),
    (each, x) => shearInStrip(each, strip.length, x),
  );
}

/** "x = 1.25 m, P3", where the letter is the strip's direction. */
export const placeOf = ({ axis }: SlabStrip, { x, under }: Greatest): string =>
  `${axis} = ${Math.round(x / 10) / 100} m${under ? `, ${under.name}` : ""}`;
