import { clamp, itemAt, lookUp, roundDown, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Loads } from "@sariya/takedown";
import type { Case, LiftActions, LiftForces, SectionForces } from "../actions.js";
import { combination, type Term } from "../combinations.js";
import { arrangementsFor, describe } from "./arrangements.js";
import { addLifts, axialForces, type Choice, forcesUnder, type LiftInFrame, reactionUnder } from "./forces.js";
import { restraintOf } from "./restraint.js";

const { GRAVITY_FACTOR } = is456;

const DEAD: Choice = ({ analysis }) => analysis.cases.dead;
const LIVE: Choice = ({ analysis }) => analysis.cases.live;

const loadCase = (name: string, description: string, forces: LiftForces): Case<LiftForces> => ({
  name,
  description,
  signed: true,
  forces,
});

const together = (...forces: LiftForces[]): LiftForces => addLifts(forces.map((each) => [1, each]));

export function actionsOnLift(lift: LiftInFrame, reduction: LiftActions["reduction"], loads: Loads): LiftActions {
  const { column, index, joints, stretches } = lift;
  const above = column.lifts.slice(index).map(({ id }) => lookUp(loads.lifts, id));
  const direct = (kind: "dead" | "live"): number =>
    sum(above, (each) => sum(each.direct, (load) => (load.kind === kind ? load.force : 0)));
  const atFoot = direct("dead") + sum(above, ({ selfWeight }) => selfWeight);
  const ownDead = axialForces(atFoot - itemAt(above, 0).selfWeight, atFoot);

  const dead = loadCase("D", "dead load", together(forcesUnder(DEAD, lift), ownDead));
  const live = loadCase(
    "L",
    "imposed load on all spans",
    together(forcesUnder(LIVE, lift), axialForces(direct("live"))),
  );
  const relief = loadCase("Lr", "reduction of imposed load, IS 875-2 3.2.1", axialForces(-reduction.force));
  const shifted = sum(joints, ({ analysis, support }) => Math.max(0, itemAt(analysis.shifts, support)));
  const shift = loadCase("R", "reaction gained by redistribution", axialForces(shifted));

  const whole: Term<LiftForces>[] = [dead, live, relief, shift].map((each) => [GRAVITY_FACTOR, each]);
  const patterned = patternedTerms(lift, { dead, live, relief, shift }, loads.structure.building.analysis.minimumDead);
  const terms = [whole, ...patterned].map((each) => each.filter(([, of]) => of === dead || of === live || acts(of)));
  return {
    dead: dead.forces.bottom.P,
    live: live.forces.bottom.P,
    reduction,
    cases: [...new Set(terms.flat().map(([, of]) => of))],
    combinations: [
      ...new Map(terms.map((each) => combination(each, addLifts)).map((each) => [each.name, each])).values(),
    ],
    restraint: {
      x: restraintOf(column, stretches.x, loads.structure),
      y: restraintOf(column, stretches.y, loads.structure),
    },
  };
}

/** In N and N·mm. */
const NEGLIGIBLE = 1e-3;

const isNil = ({ P, Mx, My, Vx, Vy }: SectionForces): boolean => Math.hypot(P, Mx, My, Vx, Vy) < NEGLIGIBLE;

const acts = ({ forces }: Case<LiftForces>): boolean => !isNil(forces.top) || !isNil(forces.bottom);

/** Each arrangement with the other floors loaded, and the greatest moments again with them bare. */
function patternedTerms(
  lift: LiftInFrame,
  { dead, live, relief, shift }: Record<"dead" | "live" | "relief" | "shift", Case<LiftForces>>,
  minimumDead: number,
): Term<LiftForces>[][] {
  const arrangements = arrangementsFor(lift, minimumDead);
  const patterned = lift.joints.filter((joint) => arrangements[0]?.patterns.has(joint));
  const deadHere = sum(patterned, (joint) => reactionUnder(DEAD, joint));
  const liveHere = sum(patterned, (joint) => reactionUnder(LIVE, joint));
  const deadBeyondLeast = 1 - minimumDead / GRAVITY_FACTOR;
  const elsewhere = (end: "top" | "bottom"): number =>
    live.forces[end].P - liveHere + deadBeyondLeast * (dead.forces[end].P - deadHere);
  const others = loadCase("O", "the other floors, all loaded", axialForces(elsewhere("top"), elsewhere("bottom")));

  return arrangements.flatMap((arrangement, number) => {
    const forces = forcesUnder((joint) => arrangement.patterns.get(joint), lift);
    const bare: Term<LiftForces>[] = [
      [minimumDead, dead],
      [GRAVITY_FACTOR, loadCase(`Q${number + 1}`, describe(arrangement), forces)],
    ];
    // Imposed load that the pattern leaves off earns no reduction.
    const leftOff = liveHere * (1 - clamp(forces.top.P / (liveHere + deadBeyondLeast * deadHere) || 0, 0, 1));
    const reduced = clamp(1 - leftOff / live.forces.top.P || 0, 0, 1);
    const loaded: Term<LiftForces>[] = [
      ...bare,
      [GRAVITY_FACTOR, others],
      [Number(roundDown(GRAVITY_FACTOR * reduced, 0.01).toFixed(2)), relief],
      [GRAVITY_FACTOR, shift],
    ];
    return number === 0 ? [loaded, bare] : [loaded];
  });
}
