import { neighbours, sum } from "@sariya/calc";
import type { LoadShape } from "./loads.js";

export const uniformLoad = (from: number, to: number, w: number): LoadShape => ({
  profile: [
    { x: from, w },
    { x: to, w },
  ],
});

export function totalLoad(load: LoadShape): number {
  if ("force" in load) return load.force;
  return sum(neighbours(load.profile), ([a, b]) => ((a.w + b.w) / 2) * (b.x - a.x));
}

export function scaledLoad(load: LoadShape, factor: number): LoadShape {
  if ("force" in load) return { x: load.x, force: factor * load.force };
  return { profile: load.profile.map(({ x, w }) => ({ x, w: factor * w })) };
}
