import type { Footing } from "@sariya/design";
import { footingSketches } from "@sariya/drawings";
import { padBarsText, startersText } from "@sariya/schedules";
import type { Block } from "../document.js";

export function padFigures(footing: Footing): Block {
  const labels = {
    title: footing.mark,
    bars: { x: padBarsText(footing, "x"), y: padBarsText(footing, "y") },
    starters: `${startersText(footing)}, feet ${footing.starters.foot}`,
  };
  return { kind: "figures", drawings: footingSketches(footing, labels) };
}

/** A pad of no particular size, labelled with the schedule's headings. */
export function typicalPadFigures({ base }: Footing, sloped: boolean): Block {
  const bars = { count: 12, dia: 12, leg: 150 };
  const size = { x: 2000, y: 1700 };
  const input = {
    base: {
      ...base,
      column: { ...base.column, size: { x: 450, y: 300 } },
      materials: { ...base.materials, cover: 50 },
    },
    pad: { size, depth: 600, edgeDepth: sloped ? 300 : 600, bars: { x: bars, y: bars }, lower: "x" as const },
    starters: { bars: [{ x: 170, y: 95, dia: 16 }], foot: 350 },
  };
  const drawings = footingSketches(input, {
    title: "Typical pad",
    bars: { x: "bars along x", y: "bars along y" },
    starters: "starters",
    dimensions: { x: "size along x", y: "size along y", depth: "at column", edge: "at edge", leg: "leg", foot: "foot" },
  });
  return { kind: "figures", drawings };
}
