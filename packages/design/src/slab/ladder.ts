import { greatestBy, itemAt, type Sheet, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { linkGrade, type Materials } from "@sariya/input";
import { failuresOf } from "./governing.js";
import { slabBarArea } from "./section.js";
import type { Slab, SlabBars } from "./slab.js";

const WIDE_SPACINGS = [300, 275, 250, 225];
const CLOSE_SPACINGS = [200, 190, 180, 170, 160, 150, 140, 130, 120, 110, 100];

/** Tried on the largest bar alone, when nothing else is enough. */
const TIGHT_SPACINGS = [90, 80, 75];

const MAIN_BARS = [8, 10, 12, 16];

/** From light to heavy, keeping to each bar until it is at 100. */
function ladderOf(diameters: readonly number[], grade: (dia: number) => number): SlabBars[] {
  const ladder: SlabBars[] = [];
  let heaviest = 0;
  for (const dia of diameters) {
    for (const spacing of [...WIDE_SPACINGS, ...CLOSE_SPACINGS, ...(dia === diameters.at(-1) ? TIGHT_SPACINGS : [])]) {
      const bars = { dia, spacing, fy: grade(dia) };
      const area = slabBarArea(bars);
      if (area <= heaviest) continue;
      heaviest = area;
      ladder.push(bars);
    }
  }
  return ladder;
}

/** The bars that this thickness and cover allow. */
export function mainDiameters({ thickness, materials: { exposure, fck, cover } }: Slab): number[] {
  const fits = (dia: number): boolean =>
    dia <= is456.largestSlabBar(thickness) && (dia <= 12 || cover >= is456.leastCover(exposure, fck, dia));
  return MAIN_BARS.filter((dia, index) => index === 0 || fits(dia));
}

export const mainLadder = (slab: Slab): SlabBars[] => ladderOf(mainDiameters(slab), () => slab.materials.fy);

export const distributionLadder = (materials: Materials): SlabBars[] =>
  ladderOf([...(materials.links.byDiameter[6] ? [6] : []), 8, 10, 12], (dia) => linkGrade(materials, dia));

/** The part of a ladder that gives this area, or else its last rung. */
export function rungsFrom(ladder: readonly SlabBars[], area: number): SlabBars[] {
  const enough = ladder.filter((bars) => slabBarArea(bars) >= area);
  return enough.length > 0 ? enough : [itemAt(ladder, -1)];
}

/** The first that passes at every place, or else the first of those with the fewest failures. */
export function firstToPass<Trial, Place>(
  trials: readonly Trial[],
  places: readonly Place[],
  run: (sheet: Sheet, trial: Trial, place: Place) => void,
): Trial {
  const failuresAt = (trial: Trial, place: Place): number => failuresOf((sheet) => run(sheet, trial, place));
  // The place that defeated one trial is likely to defeat the next.
  let hardest = itemAt(places, 0);
  for (const trial of trials) {
    if (failuresAt(trial, hardest) > 0) continue;
    const defeat = places.find((place) => place !== hardest && failuresAt(trial, place) > 0);
    if (!defeat) return trial;
    hardest = defeat;
  }
  return greatestBy(trials, (trial) => -sum(places, (place) => failuresAt(trial, place)));
}
