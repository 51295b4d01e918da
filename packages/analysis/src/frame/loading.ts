import { is456 } from "@sariya/codes";
import { type LoadShape, type SpanLoad, scaledLoad, totalLoad } from "@sariya/takedown";
import type { CarriedBeam } from "./working.js";

/** A span's loads, sorted into the cases that act on it. */
export interface Loading {
  dead: LoadShape[];
  live: LoadShape[];
  unreducible: LoadShape[];
  edgeStrips: LoadShape[];
  /** What a pattern adds to the least dead load, over 1.5, where it loads the span and where it does not. */
  loaded: LoadShape[];
  unloaded: LoadShape[];
}

const { GRAVITY_FACTOR } = is456;

export function withReactions(own: readonly SpanLoad[], carried: readonly CarriedBeam[]): SpanLoad[] {
  const reactions = carried.flatMap(({ name, x, dead, live }): SpanLoad[] => [
    { source: `Beam ${name}`, kind: "dead", x, force: dead },
    { source: `Beam ${name}`, kind: "live", x, force: live },
  ]);
  return [...own, ...reactions.filter((load) => totalLoad(load) !== 0)];
}

export function loadingOf(own: readonly SpanLoad[], carried: readonly CarriedBeam[], minimumDead: number): Loading {
  const listed = withReactions(own, carried);
  const inPattern = (extreme: "most" | "least"): LoadShape[] => [
    ...own.flatMap((load) => {
      const beyondLeast = factorsOn(load, minimumDead)[extreme] - (load.kind === "dead" ? minimumDead : 0);
      return beyondLeast === 0 ? [] : scaledLoad(load, beyondLeast / GRAVITY_FACTOR);
    }),
    ...carried.map((beam) => ({ x: beam.x, force: (beam[extreme] - minimumDead * beam.dead) / GRAVITY_FACTOR })),
  ];
  return {
    dead: listed.filter(({ kind }) => kind === "dead"),
    live: listed.filter(({ kind }) => kind === "live"),
    unreducible: [
      ...own.filter(({ kind, reducible }) => kind === "live" && !reducible),
      ...carried.flatMap(({ x, unreducible }) => (unreducible === 0 ? [] : { x, force: unreducible })),
    ],
    edgeStrips: own.filter(({ kind }) => kind === "edge-strip"),
    loaded: inPattern("most"),
    unloaded: inPattern("least"),
  };
}

/** The factors on a load when its span carries the most, and the least. An upward load is never counted as relief. */
function factorsOn(load: SpanLoad, minimumDead: number): Record<"most" | "least", number> {
  if (load.kind === "edge-strip") return { most: 0, least: 0 };
  if (totalLoad(load) < 0) return { most: 0, least: GRAVITY_FACTOR };
  return { most: GRAVITY_FACTOR, least: load.kind === "dead" ? minimumDead : 0 };
}
