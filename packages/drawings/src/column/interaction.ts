import { inUnit, roundDown, roundUp } from "@sariya/calc";
import { type ColumnDesignPoint, type ColumnSection, interactionCurve } from "@sariya/design";
import type { Axis, Point } from "@sariya/input";
import { line } from "../annotation.js";
import type { Drawing, Layer, Shape } from "../drawing.js";

/** The plotted area, and the lettering, in mm of paper. */
const PLOT = { x: 31, y: 36 };
const LETTERING = 2;
const CONTOUR_STEPS = 30;

/** Load against moment about one axis: the section's curve, every design point, and the governing one in solid. */
export function interactionDiagram(
  section: ColumnSection,
  axis: Axis,
  points: readonly ColumnDesignPoint[],
  governing?: ColumnDesignPoint,
): Drawing {
  const pointOf = (M: number, P: number): Point => ({ x: inUnit(M, "kN m"), y: inUnit(P, "kN") });
  const placeOf = ({ Mu, loading }: ColumnDesignPoint): Point => pointOf(Mu[axis], loading.P);
  const curve = interactionCurve(section, axis).map(({ M, P }) => pointOf(M, P));
  const { shapes, onPaper } = plotOf([...curve, ...points.map(placeOf)], `{M_u${axis}}, kN·m`, "{P_u}, kN");
  return {
    title: `Interaction about ${axis}`,
    scale: 1,
    shapes: [
      ...shapes,
      line("capacity", ...curve.map(onPaper)),
      ...points.map((point) => dot(onPaper(placeOf(point)), point)),
      ...(governing ? [dot(onPaper(placeOf(governing)), governing, true)] : []),
    ],
  };
}

/** The contour of cl. 39.6 at the governing point's load. */
export function biaxialContour(point: ColumnDesignPoint): Drawing {
  const { Mu, capacity, exponent } = point;
  const pointOf = (x: number, y: number): Point => ({ x: inUnit(x, "kN m"), y: inUnit(y, "kN m") });
  const contour = Array.from({ length: CONTOUR_STEPS + 1 }, (_, step) => {
    const share = Math.sin((Math.PI * step) / (2 * CONTOUR_STEPS)) ** 2;
    return pointOf(capacity.x * share ** (1 / exponent), capacity.y * (1 - share) ** (1 / exponent));
  });
  const place = pointOf(Mu.x, Mu.y);
  const { shapes, onPaper } = plotOf([...contour, place], "{M_ux}, kN·m", "{M_uy}, kN·m");
  return {
    title: "Both axes, at the governing load",
    scale: 1,
    shapes: [...shapes, line("capacity", ...contour.map(onPaper)), dot(onPaper(place), point, true)],
  };
}

function dot(centre: Point, { utilisation }: ColumnDesignPoint, governs = false): Shape {
  const layer: Layer = utilisation <= 1 ? (governs ? "bar" : "diagram") : "failing";
  return { kind: "circle", layer, centre, radius: governs ? 0.7 : 0.3, filled: governs };
}

/** Round values that take in nil and all the given ones, in at most about five steps. */
function ticksFor(values: readonly number[]): { least: number; most: number; ticks: number[] } {
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  const rough = (high - low) / 4;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const first = roundUp(low, step);
  const count = Math.round((roundDown(1.08 * high, step) - first) / step) + 1;
  return { least: low, most: 1.08 * high, ticks: Array.from({ length: count }, (_, tick) => first + tick * step) };
}

function plotOf(all: readonly Point[], across: string, up: string): { shapes: Shape[]; onPaper(at: Point): Point } {
  const points = all.filter(({ x, y }) => Number.isFinite(x + y));
  const xs = ticksFor(points.map(({ x }) => x));
  const ys = ticksFor(points.map(({ y }) => y));
  const onPaper = ({ x, y }: Point): Point => ({
    x: (PLOT.x * x) / xs.most,
    y: (PLOT.y * (y - ys.least)) / (ys.most - ys.least),
  });
  const text = (words: string | number, at: Point, anchor: "start" | "middle" | "end"): Shape => ({
    kind: "text",
    layer: "label",
    text: typeof words === "number" ? String(Number(words.toPrecision(6))).replace("-", "−") : words,
    at,
    anchor,
    size: LETTERING,
  });
  const shapes = [
    ...xs.ticks.flatMap((value) => {
      const { x } = onPaper({ x: value, y: 0 });
      const rule = line(value === 0 ? "dimension" : "grid", { x, y: 0 }, { x, y: PLOT.y });
      return [rule, text(value, { x, y: -1.8 }, "middle")];
    }),
    ...ys.ticks.flatMap((value) => {
      const { y } = onPaper({ x: 0, y: value });
      const rule = line(value === 0 ? "dimension" : "grid", { x: 0, y }, { x: PLOT.x, y });
      return [rule, text(value, { x: -0.8, y }, "end")];
    }),
    text(across, { x: PLOT.x, y: -4.6 }, "end"),
    text(up, { x: 0, y: PLOT.y + 2.2 }, "start"),
  ];
  return { shapes, onPaper };
}
