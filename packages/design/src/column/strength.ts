import { itemAt, remembered } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";
import { byAxis } from "./lift.js";
import { columnSteelArea } from "./reinforcement.js";
import {
  type BentSection,
  bentAbout,
  type Collapse,
  type ColumnSection,
  collapseAt,
  collapseUnder,
  STAGES,
} from "./strains.js";

/** What a section can carry, with the moment that compresses the positive side. */
export interface SectionStrength {
  Puz: number;
  about: Record<Axis, BendingStrength>;
}

export interface BendingStrength {
  section: BentSection;
  /** The state that gives Pb (cl. 39.7.1.1). */
  balanced: Collapse;
  /** Undefined if the section cannot carry the load at all. */
  under(P: number): Collapse | undefined;
}

export function columnStrength(section: ColumnSection): SectionStrength {
  const { size, bars, fck, fy } = section;
  return {
    Puz: is456.columnSquashLoad({ f_ck: fck, A_g: size.x * size.y, A_sc: columnSteelArea(bars), f_y: fy }),
    about: byAxis((axis) => bendingStrength(bentAbout(section, axis))),
  };
}

export type StrengthOf = typeof columnStrength;

/** As `columnStrength`, but sections that are alike share all that has been worked out. */
export function sharedStrengths(): StrengthOf {
  const known = new Map<string, SectionStrength>();
  return (section) => {
    const key = JSON.stringify(section);
    const strength = known.get(key) ?? columnStrength(section);
    known.set(key, strength);
    return strength;
  };
}

function bendingStrength(section: BentSection): BendingStrength {
  const depthRatio = is456.CRUSHING_STRAIN / (is456.CRUSHING_STRAIN + is456.BALANCED_STEEL_STRAIN);
  const balanced = collapseAt(section, (depthRatio * itemAt(section.rows, -1).depth) / section.D);
  const marks = new Array<Collapse | undefined>(MARKS + 1);
  const atMark = (mark: number): Collapse => (marks[mark] ??= collapseAt(section, stageAt(mark, MARKS)));
  // The search starts between two fixed marks, so what it finds does not depend on what was asked before.
  const under = remembered((P: number): Collapse | undefined => {
    let low = 0;
    for (let step = MARKS / 2; step >= 1; step >>= 1) if (atMark(low + step).P <= P) low += step;
    return collapseUnder(section, P, atMark(low), atMark(low + 1));
  });
  return { section, balanced, under };
}

/** A power of two. */
const MARKS = 64;

const stageAt = (step: number, steps: number): number => Math.max(STAGES.tension, (STAGES.compression * step) / steps);

const CURVE_STEPS = 60;

/** The interaction curve about one axis, from pure tension to pure compression. */
export function interactionCurve(section: ColumnSection, axis: Axis): { P: number; M: number }[] {
  const bent = bentAbout(section, axis);
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => collapseAt(bent, stageAt(step, CURVE_STEPS)));
}
