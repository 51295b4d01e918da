import { groupBy, itemAt } from "@sariya/calc";
import { groupMembers } from "../grouping.js";
import { choosePad } from "./choose.js";
import { clash, type Placement } from "./crowding.js";
import type { ColumnBase, Pad, PadKind } from "./pad.js";
import { turnBase, turnPad } from "./turning.js";

// A group's pad is described with its lower bars, which are its long ones, along x. A member may take it turned.

export const isTurned = ({ pad }: Placement): boolean => pad.lower === "y";

const lengthwisePad = (member: Placement): Pad => (isTurned(member) ? turnPad(member.pad) : member.pad);

const lengthwiseBase = (member: Placement): ColumnBase => (isTurned(member) ? turnBase(member.base) : member.base);

/** Sides are squared so that the tolerance bounds the area, as it does the load. */
function demandsOf(member: Placement): number[] {
  const { size, depth } = lengthwisePad(member);
  return [size.x ** 2, size.y ** 2, depth];
}

const withSamePad = (members: readonly Placement[]): Placement[][] => [
  ...groupBy(members, (member) => JSON.stringify(Object.entries(lengthwisePad(member)).sort())).values(),
];

/** The members, each on the one pad that serves them all; if there is such a pad, and it fits in the ground. */
function onOnePad(members: readonly Placement[], kind: PadKind): Placement[] | undefined {
  if (withSamePad(members).length === 1) return [...members];
  const pads = members.map(lengthwisePad);
  const most = (value: (pad: Pad) => number): number => Math.max(...pads.map(value));
  const pad = choosePad(members.map(lengthwiseBase), kind, {
    least: { x: most(({ size }) => size.x), y: most(({ size }) => size.y) },
    leastDepth: most(({ depth }) => depth),
  });
  if (!pad || pad.depth > itemAt(members, 0).base.headroom) return undefined;
  return members.map((member) => ({ ...member, pad: isTurned(member) ? turnPad(pad) : pad }));
}

/**
 * Gives like members one pad. A member that the shared pad would bring into a neighbour leaves the group, and one
 * that fails on its own pad keeps it: so grouping never causes a failure, nor spreads one.
 */
export function groupFootings(
  own: readonly Placement[],
  { kind, tolerance, isSound }: { kind: PadKind; tolerance: number; isSound: (member: Placement) => boolean },
): Placement[][] {
  const placed = new Map(own.map((member) => [member.mark, member]));
  const share = (members: Placement[]): Placement[][] => {
    const shared = onOnePad(members, kind);
    if (!shared) return withSamePad(members);
    const after = [...new Map([...placed, ...shared.map((member) => [member.mark, member] as const)]).values()];
    const crowds = shared.map((member) => after.some((other) => clash(member, other)));
    if (crowds.every(Boolean)) return withSamePad(members);
    if (crowds.some(Boolean))
      return [false, true].flatMap((side) => share(members.filter((_, at) => crowds[at] === side)));
    for (const member of shared) placed.set(member.mark, member);
    return [shared];
  };

  const sound = new Set(own.filter(isSound));
  const alike = groupMembers([...sound], tolerance, { shape: () => "pad", demands: demandsOf });
  const order = (group: Placement[]): number => own.findIndex(({ mark }) => mark === itemAt(group, 0).mark);
  return [...alike.flatMap(share), ...withSamePad(own.filter((member) => !sound.has(member)))].sort(
    (a, b) => order(a) - order(b),
  );
}
