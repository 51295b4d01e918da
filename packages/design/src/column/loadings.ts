import type { SectionForces } from "@sariya/analysis";
import { groupBy } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { ColumnLengths } from "./lengths.js";
import { byAxis, type LiftInput } from "./lift.js";

/** The forces of one combination at one section, before minimum eccentricity and slenderness. */
export interface ColumnLoading {
  combination: string;
  at: "top" | "bottom" | "mid-height";
  P: number;
  /** About each axis, as magnitudes. At mid-height, the larger of the two ends' moments. */
  M: Record<Axis, number>;
  /** At mid-height, the smaller of the two, negative in double curvature. At an end, nil. */
  lesserM: Record<Axis, number>;
}

const NO_MOMENTS = { x: 0, y: 0 };

const momentAbout = ({ Mx, My }: SectionForces, axis: Axis): number => (axis === "x" ? Mx : My);

/** Every section and combination that can govern. One is left out only if another has its load and no less moment. */
export function loadingsOf({ combinations }: LiftInput, lengths: ColumnLengths): ColumnLoading[] {
  const atEnd = (at: "top" | "bottom"): ColumnLoading[] =>
    combinations.map(({ name, forces }) => {
      const { P, Mx, My } = forces[at];
      return { combination: name, at, P, M: { x: Math.abs(Mx), y: Math.abs(My) }, lesserM: NO_MOMENTS };
    });
  const sections = [atEnd("bottom"), atEnd("top")];
  if (lengths.x.bows === "mid-height" || lengths.y.bows === "mid-height") {
    sections.push(combinations.map(({ name, forces }) => atMidHeight(name, forces.top, forces.bottom)));
  }
  return sections.flatMap((loadings) => [...groupBy(loadings, ({ P }) => P).values()].flatMap(withoutOutdone));
}

function atMidHeight(combination: string, top: SectionForces, bottom: SectionForces): ColumnLoading {
  const ends = byAxis((axis) => {
    const [a, b] = [momentAbout(top, axis), momentAbout(bottom, axis)];
    const [lesser, greater] = [Math.min(Math.abs(a), Math.abs(b)), Math.max(Math.abs(a), Math.abs(b))];
    return { greater, lesser: a * b < 0 ? -lesser : lesser };
  });
  return {
    combination,
    at: "mid-height",
    P: (top.P + bottom.P) / 2,
    M: byAxis((axis) => ends[axis].greater),
    lesserM: byAxis((axis) => ends[axis].lesser),
  };
}

const outdoes = (a: ColumnLoading, b: ColumnLoading): boolean =>
  a.M.x >= b.M.x && a.M.y >= b.M.y && a.lesserM.x >= b.lesserM.x && a.lesserM.y >= b.lesserM.y;

function withoutOutdone(loadings: readonly ColumnLoading[]): ColumnLoading[] {
  let kept: ColumnLoading[] = [];
  for (const next of loadings) {
    if (!kept.some((other) => outdoes(other, next))) kept = [...kept.filter((other) => !outdoes(next, other)), next];
  }
  return kept;
}

export const whereOf = ({ at, combination }: Pick<ColumnLoading, "at" | "combination">): string =>
  `${at}, ${combination}`;
