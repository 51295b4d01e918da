import { itemAt, roundDown, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis, Materials, Size } from "@sariya/input";
import { AXES, across } from "@sariya/planning";
import { byAxis } from "./lift.js";
import type { ColumnBar } from "./reinforcement.js";
import type { SectionStrength, StrengthOf } from "./strength.js";

/** Bars evenly spaced round the faces, with the larger at the corners. */
interface Pattern {
  corner: number;
  between: number;
  /** In each of the two faces that run along each axis, with the corners. */
  counts: Record<Axis, number>;
  tieDia: number;
}

/** A way to reinforce a section. Its bars and strength are worked out when first asked for, and kept. */
export interface Layout {
  area: number;
  Puz: number;
  tieDia: number;
  /** The widest that the rules for ties allow. */
  pitch: number;
  /** The corners come first. */
  bars(): ColumnBar[];
  strength(): SectionStrength;
}

const DIAMETERS = [12, 16, 20, 25, 32];
export const TIE_DIAMETERS = [6, 8, 10, 12];
export const PITCH_STEP = 10;

/** How many more bars than the fewest are tried in a face. */
const MOST_EXTRA_BARS = 5;

/** The labour of placing one more bar, and of a second diameter, as mm² of steel. */
const LABOUR = { bar: 20, secondDiameter: 20 };

/** What the hooks add to a tie, in diameters. */
const HOOKS = 20;

const { leastPercent, mostPercent, greatestSpacing } = is456.COLUMN_BARS;

/** The layouts that meet the rules for bars, cheapest first. If none does, the nearest thing, for the check to fail. */
export function layoutsFor(size: Size, materials: Materials, leastTie: number, strengthOf: StrengthOf): Layout[] {
  const percentOf = (pattern: Pattern): number => (100 * areaOf(pattern)) / (size.x * size.y);
  const fitting = DIAMETERS.flatMap((corner, index) => {
    const tieDia = TIE_DIAMETERS.find((dia) => dia >= Math.max(leastTie, is456.leastTieDiameter(corner))) ?? leastTie;
    const smaller = DIAMETERS.slice(Math.max(0, index - 2), index + 1);
    return smaller.flatMap((between) => patternsOf(size, materials.cover, corner, between, tieDia));
  });
  const allowed = fitting.filter((pattern) => percentOf(pattern) >= leastPercent && percentOf(pattern) <= mostPercent);
  const least = itemAt(DIAMETERS, 0);
  const lastResort = { corner: least, between: least, counts: { x: 2, y: 2 }, tieDia: leastTie };
  return (allowed.length > 0 ? allowed : [lastResort])
    .map((pattern) => ({ pattern, cost: costOf(pattern, size) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ pattern }) => layoutOf(pattern, size, materials, strengthOf));
}

function patternsOf(size: Size, cover: number, corner: number, between: number, tieDia: number): Pattern[] {
  const counts = byAxis((axis) => {
    const length = size[axis] - 2 * (cover + tieDia) - corner;
    const fewest = Math.max(2, Math.ceil(length / greatestSpacing) + 1);
    const gapAtLaps = (count: number): number =>
      length / (count - 1) - (corner + (count > 2 ? between : corner)) / 2 - corner;
    return Array.from({ length: MOST_EXTRA_BARS + 1 }, (_, extra) => fewest + extra).filter(
      (count) => gapAtLaps(count) >= is456.leastColumnBarGap(corner),
    );
  });
  // A square column has the same bars in every face, so that it cannot be built the wrong way round.
  const isWanted = (x: number, y: number): boolean =>
    (size.x !== size.y || x === y) && (between === corner || x + y > 4);
  return counts.x.flatMap((x) =>
    counts.y.filter((y) => isWanted(x, y)).map((y) => ({ corner, between, counts: { x, y }, tieDia })),
  );
}

const barsBetween = ({ counts }: Pattern): number => 2 * (counts.x + counts.y - 4);

const areaOf = (pattern: Pattern): number =>
  4 * is456.barArea(pattern.corner) + barsBetween(pattern) * is456.barArea(pattern.between);

const pitchOf = ({ between }: Pattern, size: Size): number =>
  roundDown(is456.greatestTiePitch({ b: Math.min(size.x, size.y), phi_min: between }), PITCH_STEP);

/** The steel in a unit of height, with its ties and an allowance for labour. */
function costOf(pattern: Pattern, size: Size): number {
  const { corner, between, counts, tieDia } = pattern;
  const tieLength = sum(AXES, (axis) => counts[axis] * size[across(axis)] + (counts[axis] - 2) * HOOKS * tieDia);
  const labour = LABOUR.bar * barsBetween(pattern) + (corner === between ? 0 : LABOUR.secondDiameter);
  return areaOf(pattern) + (is456.barArea(tieDia) * tieLength) / pitchOf(pattern, size) + labour;
}

function layoutOf(pattern: Pattern, size: Size, { fck, fy, cover }: Materials, strengthOf: StrengthOf): Layout {
  let placed: ColumnBar[] | undefined;
  let strength: SectionStrength | undefined;
  const bars = (): ColumnBar[] => (placed ??= placeBars(pattern, size, cover));
  return {
    area: areaOf(pattern),
    Puz: is456.columnSquashLoad({ f_ck: fck, A_g: size.x * size.y, A_sc: areaOf(pattern), f_y: fy }),
    tieDia: pattern.tieDia,
    pitch: pitchOf(pattern, size),
    bars,
    strength: () => (strength ??= strengthOf({ size, bars: bars(), fck, fy })),
  };
}

/** Each bar touches the outer tie. The corners come first. */
function placeBars({ corner, between, counts, tieDia }: Pattern, size: Size, cover: number): ColumnBar[] {
  const reach = (axis: Axis, dia: number): number => size[axis] / 2 - cover - tieDia - dia / 2;
  const sides = (axis: Axis, dia: number): number[] => [-reach(axis, dia), reach(axis, dia)];
  const spread = (axis: Axis): number[] => {
    const gaps = counts[axis] - 1;
    return Array.from({ length: gaps - 1 }, (_, bar) => (reach(axis, corner) * (2 * (bar + 1) - gaps)) / gaps);
  };
  const grid = (xs: number[], ys: number[], dia: number): ColumnBar[] =>
    xs.flatMap((x) => ys.map((y) => ({ x, y, dia })));
  return [
    ...grid(sides("x", corner), sides("y", corner), corner),
    ...grid(spread("x"), sides("y", between), between),
    ...grid(sides("x", between), spread("y"), between),
  ];
}
