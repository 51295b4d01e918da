import { itemAt } from "@sariya/calc";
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

function bendingStrength(section: BentSection): BendingStrength {
  const depthRatio = is456.CRUSHING_STRAIN / (is456.CRUSHING_STRAIN + is456.BALANCED_STEEL_STRAIN);
  const balanced = collapseAt(section, (depthRatio * itemAt(section.rows, -1).depth) / section.D);
  // In order of load. Each state that is found narrows the search for the next.
  const known = [
    collapseAt(section, STAGES.tension),
    balanced,
    collapseAt(section, 1),
    collapseAt(section, STAGES.compression),
  ];
  const solve = (P: number): Collapse | undefined => {
    const next = known.findIndex((state) => state.P > P);
    const [low, high] = [known[next - 1], known[next]];
    const found = low && high && collapseUnder(section, P, low, high);
    if (found && found.P > low.P && found.P < high.P) known.splice(next, 0, found);
    return found;
  };
  // Many combinations share one load.
  const solved = new Map<number, Collapse | undefined>();
  const under = (P: number): Collapse | undefined => {
    if (!solved.has(P)) solved.set(P, solve(P));
    return solved.get(P);
  };
  return { section, balanced, under };
}

const CURVE_STEPS = 60;

/** The interaction curve about one axis, from pure tension to pure compression. */
export function interactionCurve(section: ColumnSection, axis: Axis): { P: number; M: number }[] {
  const bent = bentAbout(section, axis);
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    collapseAt(bent, Math.max(STAGES.tension, (STAGES.compression * step) / CURVE_STEPS)),
  );
}
