import { envelopeOf, type SpanCombination, stationsOf } from "@sariya/analysis";
import type { Materials } from "@sariya/input";
import type { Flange } from "@sariya/planning";
import { uniformLoad } from "@sariya/takedown";
import { type BeamRun, type BeamSpan, type BeamSupport, remembering } from "./run.js";

export const materialsOf = (fck: number, fy: number, cover: number): Materials => ({
  fck,
  fy,
  cover,
  exposure: "mild",
  links: { byDiameter: {}, otherwise: fy },
});

export const column = (width: number): BeamSupport => ({
  kind: "column",
  width,
  cover: 48,
  room: { above: 1000, below: 1500 },
});

export const carrier = (width: number, D: number): BeamSupport => ({
  kind: "beam",
  width,
  cover: 33,
  room: { above: 0, below: D },
});

/** In kN and m: a uniform load, the hogging moments at the two ends, and a point load. */
export interface LoadCase {
  w: number;
  moments: [number, number];
  point?: number;
}

export interface SpanSketch {
  length: number;
  b: number;
  D: number;
  cases: LoadCase[];
  flange?: Flange;
  /** Where a carried beam brings the point load. */
  carriesAt?: number;
  reduction?: BeamSpan["reduction"];
}

export function runOf(
  materials: Materials,
  supports: BeamSupport[],
  sketches: SpanSketch[],
  resistsSway = false,
): BeamRun {
  let next = 0;
  const spans = sketches.map(({ length, b, D, cases, flange, carriesAt, reduction }, index): BeamSpan => {
    const elastic = cases.map(
      ({ w, moments, point = 0 }, place): SpanCombination => ({
        name: `case ${place + 1}`,
        terms: [],
        forces: {
          moments: [moments[0] * 1e6, moments[1] * 1e6],
          loads: [uniformLoad(0, length, w), ...(carriesAt ? [{ x: carriesAt, force: point * 1e3 }] : [])],
        },
      }),
    );
    const clear = [(supports[index]?.width ?? 0) / 2, length - (supports[index + 1]?.width ?? 0) / 2] as const;
    const combinations = { length, elastic, redistributed: [] };
    const stations = stationsOf(combinations, clear);
    const force = 1e3 * Math.max(...cases.map(({ point = 0 }) => point));
    next += length;
    return {
      start: next - length,
      length,
      b,
      D,
      clear,
      flange,
      stations,
      forcesAt: remembering(stations, envelopeOf(combinations)),
      reduction: reduction ?? { start: 0, span: 0, end: 0 },
      concentratedLoads: carriesAt ? [carriesAt] : [],
      slabSoffit: flange?.thickness ?? 0,
      hungLoad: 0,
      carried: carriesAt ? [{ x: carriesAt, b: 230, D: Math.min(300, D), force }] : [],
    };
  });
  return { materials, resistsSway, spans, supports };
}

export const tee = (length: number, thickness = 110): Flange => ({
  shape: "T",
  thickness,
  available: 3050,
  l0: 0.7 * length,
});

/** Shah and Karve, Project II: the middle floor of frame 3-13-22, under the book's three load cases. */
export function bookFrame(resistsSway = false): BeamRun {
  const short: LoadCase[] = [
    { w: 39, moments: [82.63, 142.51] },
    { w: 13, moments: [-0.51, 130.02] },
    { w: 39, moments: [62.51, 201.63] },
  ];
  const long: LoadCase[] = [
    { w: 13, point: 35, moments: [134.26, 64.61] },
    { w: 39, point: 72, moments: [293.12, 208.97] },
    { w: 39, point: 72, moments: [312.16, 201.91] },
  ];
  const spans = [
    { length: 6200, b: 230, D: 500, flange: tee(6200), cases: short },
    { length: 8400, b: 230, D: 500, flange: tee(8400), cases: long, carriesAt: 2200 },
  ];
  return runOf(materialsOf(20, 415, 20), [column(500), column(500), column(500)], spans, resistsSway);
}
