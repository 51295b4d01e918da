import { greatestBy, roundDown, roundUp } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { checkCurtailment, cutOffShear, farFace } from "./check-curtailment.js";
import { checkShear } from "./check-shear.js";
import {
  checkSupport,
  checkTopRules,
  edgeRule,
  leastReach,
  longestReach,
  type SupportPlace,
  topShear,
} from "./check-top.js";
import { LENGTH_STEP } from "./choose-panel.js";
import { hoggingAt, shearWithTensionIn, supportMoment } from "./forces.js";
import { firstToPass, mainDiameters, mainLadder, rungsFrom } from "./ladder.js";
import { steelNeeded } from "./needs.js";
import { developmentOf, resistanceOf, shortestTail, slabBarArea, slabDepth, tailValue } from "./section.js";
import { clearSpanOf, farEnd, fromEnd, type Slab, type SlabBars, type SlabTopBars } from "./slab.js";

/** One panel's side of a support. */
export interface SupportSide extends SupportPlace {
  slab: Slab;
  /** The largest top bar that may cross outside these. */
  outer: number;
}

export type Reaches = Pick<SlabTopBars, "reach" | "alternateReach">;

export type SupportBars = SlabBars & Pick<SlabTopBars, "tail">;

const FULL_LENGTH: Reaches = { reach: Infinity, alternateReach: Infinity };

/** Bars stop short where the panel, or the one beyond, is not as long as their reach. */
export function placeTop(
  place: Omit<SupportPlace, "midSpanSteel">,
  bars: SupportBars,
  own: Reaches,
  other: Reaches = FULL_LENGTH,
): SlabTopBars {
  const { beyond, inBeam } = place.strip.ends[place.side];
  const longest = longestReach(place.strip, place.side);
  return {
    ...bars,
    reach: Math.min(own.reach, longest),
    alternateReach: Math.min(own.alternateReach, longest),
    behind: beyond === undefined ? inBeam : Math.min(other.reach, beyond),
  };
}

/** The lightest bars that suit every side. */
export function chooseSupportBars(sides: readonly SupportSide[]): SupportBars {
  const needs = sides.map((side) => {
    const moment = supportMoment(side.strip, side.side).value;
    return Math.max(
      moment > 0 ? steelNeeded(side.slab, side.strip.axis, moment) : 0,
      edgeRule(side).share * side.midSpanSteel,
    );
  });
  const thinnest = greatestBy(sides, ({ slab }) => -mainDiameters(slab).length).slab;
  const trials = rungsFrom(mainLadder(thinnest), Math.max(...needs)).map((bars) => ({
    ...bars,
    tail: tailFor(sides, bars),
  }));
  return firstToPass(trials, sides, (sheet, bars, side) => {
    const layer = { ...side, bars: placeTop(side, bars, FULL_LENGTH) };
    checkSupport(sheet, side.slab, layer);
    checkTopRules(sheet, side.slab, layer);
    checkShear(sheet, side.slab, topShear(layer));
    // Near the tip of a cantilever no longer bar can make up for a lack of anchorage.
    if (farEnd(side.strip, side.side).kind === "free") checkCurtailment(sheet, side.slab, side.strip, [layer]);
  });
}

/** The leg that makes up the development length in an outer beam, or as much of it as fits. */
function tailFor(sides: readonly SupportSide[], bars: SlabBars): number {
  const shortest = roundUp(shortestTail(bars), 10);
  let [wanted, room] = [0, Infinity];
  for (const { slab, strip, side } of sides) {
    const { beyond, face, inBeam, leg } = strip.ends[side];
    if (beyond !== undefined) return 0;
    const lacking = developmentOf(slab, bars) - face - inBeam;
    if (lacking > 0) wanted = Math.max(wanted, shortest + Math.max(0, lacking - tailValue(bars, shortest)));
    room = Math.min(room, leg);
  }
  const tail = Math.min(roundUp(wanted, 10), roundDown(room, 10));
  return tail >= shortest ? tail : 0;
}

/** How far the bars run into the panels of one group. */
export function chooseReaches(sides: readonly SupportSide[], bars: SlabBars): Reaches {
  const needed = sides.map((side) => reachesFor(side, bars));
  const pastHighShear = (from: number): number => {
    let reach = roundUp(from, LENGTH_STEP);
    while (sides.some((side) => isSheared(side, bars, reach))) reach += LENGTH_STEP;
    return Math.min(reach, Math.max(...sides.map(({ strip, side }) => longestReach(strip, side))));
  };
  const reach = pastHighShear(Math.max(...needed.map((each) => each.reach)));
  const alternateReach = pastHighShear(Math.max(reach, ...needed.map((each) => each.alternateReach)));
  // Two lengths of bar are not worth a small saving.
  return { reach: alternateReach <= 1.25 * reach ? alternateReach : reach, alternateReach };
}

function isSheared({ slab, strip, side, outer }: SupportSide, bars: SlabBars, reach: number): boolean {
  if (reach >= farFace(strip, side)) return false;
  const shear = shearWithTensionIn(strip, "top", fromEnd(strip, side, reach)).value;
  // The bars from the other end may be larger, and so lie deeper in.
  const largest = { ...bars, dia: Math.max(...mainDiameters(slab)) };
  return shear > 0 && shear > cutOffShear(slab, 0, slabDepth(slab, { bars: largest, outer }));
}

/** The bars cover the hogging until it dies out, or until it rises again towards the next support. */
function reachesFor(place: SupportSide, bars: SlabBars): Reaches {
  const { slab, strip, side, outer } = place;
  const d = slabDepth(slab, { bars, outer });
  const development = developmentOf(slab, bars);
  const extension = is456.slabBarExtension(d, bars.dia, clearSpanOf(strip));
  const ofHalf = Math.max(1, resistanceOf(slab, bars.fy, slabBarArea(bars), d) / 2);
  const { face } = strip.ends[side];

  let reach = Math.max(leastReach(slab, place), face + development);
  let alternateReach = reach;
  for (let along = face, last = Infinity; along < farFace(strip, side); along += LENGTH_STEP) {
    const hogging = hoggingAt(strip, fromEnd(strip, side, along)).value;
    if (!(hogging > 0 && hogging <= last)) break;
    const toCarry = (halves: number): number =>
      along + LENGTH_STEP + Math.max(extension, development * Math.min(halves, 1));
    alternateReach = Math.max(alternateReach, toCarry(hogging / ofHalf));
    if (hogging > ofHalf) reach = Math.max(reach, toCarry(hogging / ofHalf - 1));
    last = hogging;
  }
  return { reach: alternateReach > longestReach(strip, side) ? alternateReach : reach, alternateReach };
}
