import { itemAt } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { End } from "../run.js";
import { areaOf, type BeamBars } from "../steel.js";
import { furthestInSupport } from "../supports.js";
import type { Line } from "./line.js";

const DIAMETERS = [10, 12, 16];

/** Pairs of bars, evenly spaced down a deep web, for the spans of one bottom line. */
export function sideBarsOf({ run, spans, ends, link }: Line): BeamBars[] {
  const { D } = itemAt(spans, 0).span;
  if (D <= is456.BEAM_SIDE_BAR_DEPTH) return [];
  const widths = spans.map(({ span }) => span.b);
  const outside = run.materials.cover + link;
  const rows = Math.ceil((D - 2 * outside) / is456.beamSideSpacing(Math.min(...widths))) - 1;
  const needed = is456.beamSideSteel(Math.max(...widths), D);
  const dia = DIAMETERS.find((each) => areaOf([{ count: 2 * rows, dia: each }]) >= needed) ?? itemAt(DIAMETERS, -1);
  const reach = (end: End): number => itemAt(run.spans, ends[end]).start + furthestInSupport(run, ends[end], end);
  return Array.from({ length: rows }, (_, row) => ({
    face: "side",
    role: "through",
    count: 2,
    dia,
    depth: Math.round(outside + ((row + 1) * (D - 2 * outside)) / (rows + 1)),
    soffit: D,
    from: reach(0),
    to: reach(1),
    bends: [undefined, undefined],
    laps: [],
  }));
}
