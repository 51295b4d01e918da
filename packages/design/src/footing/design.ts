import type { Actions } from "@sariya/analysis";
import { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Materials } from "@sariya/input";
import type { ColumnDesign } from "../column/index.js";
import type { KindDesign, Outcome } from "../outcome.js";
import { type Verdict, verdictOf, type Warning } from "../verdict.js";
import { checkFooting } from "./check.js";
import { choosePad, nominalPad } from "./choose.js";
import { passes } from "./choose-plan.js";
import { chooseStarters } from "./choose-starters.js";
import { clash, footprintOf, type Placement, relieveCrowding } from "./crowding.js";
import { groupFootings } from "./groups.js";
import type { FootingInput, PadKind } from "./pad.js";
import { type Stance, stancesOf } from "./stance.js";

/** One pad as it will be built. It is the input to its own check. */
export interface Footing extends Stance, FootingInput {
  verdict: Verdict;
}

/** Pads of one size, depth and mesh. Each lies its own way round, and has its own column's starters. */
export interface FootingGroup {
  name: string;
  members: Footing[];
}

export type FootingDesign = KindDesign<FootingGroup>;

/** Table 3 puts concrete in the ground in moderate exposure at least, whatever the file says. */
function exposureWarnings({ fck, exposure }: Materials): Warning[] {
  const grade = is456.LEAST_GRADE.moderate;
  if (exposure !== "mild" || fck >= grade) return [];
  const message =
    `The footings are M${fck}, but buried concrete is at least in moderate exposure, which asks for M${grade}. ` +
    `Give materials.footings.concrete: M${grade}.`;
  return [{ clause: "IS 456 Tables 3, 5", message }];
}

const inputOf = ({ base, pad }: Placement): FootingInput => ({ base, pad, starters: chooseStarters(base, pad) });

/** Sizes, groups and checks a pad for each stance. */
export function designPads(stances: readonly Stance[], kind: PadKind, tolerance: number): FootingGroup[] {
  const natural = stances.map((stance) => ({
    ...stance,
    pad: choosePad([stance.base], kind) ?? nominalPad(stance.base),
  }));
  const own = relieveCrowding(natural, kind);
  const isSound = (member: Placement): boolean =>
    !own.some((other) => clash(member, other)) && passes((sheet) => checkFooting(sheet, inputOf(member)));
  const groups = groupFootings(own, { kind, tolerance, isSound });

  const footprints = groups.flat().map(footprintOf);
  const checked = (member: Placement): Footing => {
    const { mark, at, angle, base } = member;
    const input = {
      ...inputOf(member),
      site: { at, angle, neighbours: footprints.filter((pad) => pad.mark !== mark) },
    };
    const sheet = Sheet.silent();
    checkFooting(sheet, input);
    // The grade is one choice for all the footings, so only the first carries its warning.
    const warnings = mark === stances[0]?.mark ? exposureWarnings(base.materials) : [];
    return { ...member, ...input, verdict: verdictOf(sheet.checks, warnings) };
  };
  return groups.map((members, index) => ({ name: `FG${index + 1}`, members: members.map(checked) }));
}

export function designFootings(actions: Actions, columns: ColumnDesign): FootingDesign {
  const { building } = actions.loads.structure;
  const groups = designPads(stancesOf(actions, columns), building.footings.kind, building.groupingTolerance);
  const outcomes = groups.flatMap(({ name, members }) =>
    members.map(({ mark, verdict }): Outcome => ({ kind: "footings", id: mark, mark, group: name, verdict })),
  );
  return { groups, outcomes: new Map(outcomes.map((outcome) => [outcome.id, outcome])), growth: [] };
}
