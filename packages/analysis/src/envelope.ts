import { findRoot } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { SpanActions, SpanCombination, Station } from "./actions.js";
import { diagramOf } from "./statics.js";

type Combinations = Pick<SpanActions, "length" | "elastic" | "redistributed">;

const DIVISIONS = 24;

/** Stations this far to each side of a point load show the step in the shear. */
const BESIDE_LOAD = 1;

/** Moments this small are round-off, in N·mm. */
const NO_MOMENT = 1;

/**
 * The design envelope, exact at any `x`. After redistribution it keeps 70 % of the elastic moments (cl. 37.1.1(b)),
 * and all of the elastic shears, which act before any hinge forms.
 */
export function envelopeOf({ length, elastic, redistributed }: Combinations): (x: number) => Station {
  const elasticShare = redistributed.length > 0 ? is456.LEAST_ELASTIC_SHARE : 1;
  const diagram = ({ name, forces, reach = [0, length] }: SpanCombination, share: number) => ({
    name,
    momentName: share === 1 ? name : `${share} (${name})`,
    share,
    reach,
    at: diagramOf(length, forces),
  });
  const diagrams = [
    ...redistributed.map((each) => diagram(each, 1)),
    ...elastic.map((each) => diagram(each, elasticShare)),
  ];

  return (x) => {
    const station = { x, hogging: 0, sagging: 0, shear: 0, torsion: 0, under: { hogging: "", sagging: "", shear: "" } };
    for (const { name, momentName, share, reach, at } of diagrams) {
      if (x < reach[0] || x > reach[1]) continue;
      const { moment, shearBefore, shearAfter } = at(x);
      const sense = moment < 0 ? "hogging" : "sagging";
      const magnitude = share * Math.abs(moment);
      const shear = Math.max(Math.abs(shearBefore), Math.abs(shearAfter));
      if (Number.isNaN(magnitude + shear)) throw new RangeError(`The forces under ${name} are not numbers`);
      if (magnitude > Math.max(station[sense], NO_MOMENT))
        [station[sense], station.under[sense]] = [magnitude, momentName];
      if (shear > station.shear) [station.shear, station.under.shear] = [shear, name];
    }
    return station;
  };
}

/** Even divisions, the given places, each point load and its two sides, and the peak of the sagging moment. */
export function stationsOf(span: Combinations, places: readonly number[]): Station[] {
  const { length } = span;
  const governing = span.redistributed.length > 0 ? span.redistributed : span.elastic;
  const pointLoads = governing.flatMap(({ forces }) =>
    forces.loads.flatMap((load) => ("force" in load ? [load.x] : [])),
  );
  const xs = [
    ...Array.from({ length: DIVISIONS }, (_, step) => Math.round((length * step) / DIVISIONS)),
    length,
    ...places,
    ...pointLoads.flatMap((x) => [x - BESIDE_LOAD, x, x + BESIDE_LOAD]),
    ...saggingPeak(length, governing),
  ];
  return [...new Set(xs)]
    .filter((x) => x >= 0 && x <= length)
    .sort((a, b) => a - b)
    .map(envelopeOf(span));
}

function saggingPeak(length: number, combinations: readonly SpanCombination[]): number[] {
  let peak = { places: [] as number[], moment: 0 };
  for (const { forces } of combinations) {
    const diagram = diagramOf(length, forces);
    const x = findRoot((at) => -diagram(at).shearAfter, 0, length, 1);
    if (x !== undefined && diagram(x).moment > peak.moment)
      peak = { places: [Math.round(x)], moment: diagram(x).moment };
  }
  return peak.places;
}
