import type { Station } from "@sariya/analysis";
import { itemAt } from "@sariya/calc";
import { type BeamFace, type BeamRun, type BeamSpan, designStations } from "../run.js";

/** How freely steel is spent. The first try is the leanest. */
export interface Effort {
  /** Multiplies the moments. */
  margin: Record<"hogging" | "sagging", number>;
  /** Extra bars may stop where their face is still in tension. */
  cutsInTension: boolean;
  /** The outer layer leaves room to lap its through bars anywhere. */
  roomForLaps: boolean;
}

/** One face of consecutive spans that share their through bars. */
export interface Line {
  run: BeamRun;
  face: BeamFace;
  /** The indices of its first and last spans. */
  ends: readonly [number, number];
  spans: { index: number; span: BeamSpan; stations: Station[] }[];
  /** The largest link that the bars may lie inside, and the smallest, which lets them stand furthest apart. */
  link: number;
  lightestLink: number;
  effort: Effort;
}

/** The top is level, so it is one line. The bottom starts anew at each change of depth. */
export function linesOf(run: BeamRun, face: BeamFace, links: readonly number[], effort: Effort): Line[] {
  const stretches: Line["spans"][] = [];
  run.spans.forEach((span, index) => {
    const last = stretches.at(-1);
    const own = { index, span, stations: designStations(run, index) };
    if (last && (face === "top" || itemAt(last, 0).span.D === span.D)) last.push(own);
    else stretches.push([own]);
  });
  return stretches.map((spans) => ({
    run,
    face,
    ends: [itemAt(spans, 0).index, itemAt(spans, -1).index],
    spans,
    link: Math.max(...links),
    lightestLink: Math.min(...links),
    effort,
  }));
}

/** From the top of the beam, for a bar `inset` from the line's face. */
export const depthIn = ({ face, spans }: Line, inset: number): number =>
  face === "top" ? inset : itemAt(spans, 0).span.D - inset;
