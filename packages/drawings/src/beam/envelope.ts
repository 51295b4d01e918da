import { formatNumber, greatestBy, inUnit, itemAt } from "@sariya/calc";
import { type BeamSense, beamBendingAt, beamSectionsOf, placeInBeamSpan } from "@sariya/design";
import { line } from "../annotation.js";
import type { Shape } from "../drawing.js";
import type { RunView } from "./view.js";

/** In mm of paper. */
const HEIGHT = 26;
const TEXT = 2;

const SENSES: readonly BeamSense[] = ["hogging", "sagging"];

/** The design moments and the resistance of the bars as developed, drawn on the side in tension, down from `top`. */
export function envelopeShapes({ member, spans, across }: RunView, top: number): Shape[] {
  const curves = spans.flatMap(({ index, span }) => {
    const placed = placeInBeamSpan(member.beam, member.steel.bars, index);
    // The resistance steps up where bars begin to count, so each side of that point is drawn.
    const steps = placed.bars.flatMap(({ from, to, idle }) => [from + idle[0] + 1, to - idle[1] - 1]);
    const sections = beamSectionsOf(placed, steps);
    return SENSES.map((sense) => ({
      sense,
      fails: itemAt(member.spans, index)[sense].some(({ check }) => !check.passes),
      points: sections.map((at) => ({
        x: across(span.start + at.x),
        moment: at[sense],
        resistance: beamBendingAt(placed, at.x, sense).moment,
      })),
    }));
  });
  const [above = 0, below = 0] = SENSES.map((sense) =>
    Math.max(
      1,
      ...curves.flatMap((curve) =>
        curve.sense === sense ? curve.points.flatMap((at) => [at.moment, at.resistance]) : [],
      ),
    ),
  );
  const scale = HEIGHT / (above + below);
  const axis = top - TEXT - above * scale;

  return curves.flatMap(({ sense, fails, points }): Shape[] => {
    const sign = sense === "hogging" ? 1 : -1;
    const y = (moment: number): number => axis + sign * moment * scale;
    const [first, last] = [itemAt(points, 0), itemAt(points, -1)];
    const halves =
      sense === "hogging" ? [points.slice(0, points.length / 2), points.slice(points.length / 2)] : [points];
    const peaks = halves.map((half) => greatestBy(half, ({ moment }) => moment)).filter(({ moment }) => moment > 0);
    const moments = [
      { x: first.x, y: axis },
      ...points.map(({ x, moment }) => ({ x, y: y(moment) })),
      { x: last.x, y: axis },
    ];
    return [
      { kind: "polygon", layer: "diagram", points: moments, filled: true },
      line(fails ? "failing" : "capacity", ...points.map(({ x, resistance }) => ({ x, y: y(resistance) }))),
      ...peaks.map(
        (peak): Shape => ({
          kind: "text",
          layer: "label",
          text: formatNumber(inUnit(peak.moment, "kN m"), 3),
          at: {
            x: peak.x + (peak === first ? 0.5 : peak === last ? -0.5 : 0),
            y: y(Math.max(peak.moment, peak.resistance)) + sign * 0.8 * TEXT,
          },
          anchor: peak === first ? "start" : peak === last ? "end" : "middle",
          size: TEXT,
        }),
      ),
    ];
  });
}
