import { groupBy, itemAt, sum } from "@sariya/calc";

export interface Likeness<Member> {
  /** Members can share bars only if this is equal: their geometry, in a form that a mirror image shares. */
  shape(member: Member): string;
  /** What the bars must supply, place by place, with the code's minimum included; of equal length for one shape. */
  demands(member: Member): number[];
}

/**
 * Gathers members so that, at every place, each needs at least (1 − tolerance) of the most that its group needs.
 * Groups, and the members within them, keep the order in which they were given.
 */
export function groupMembers<Member>(
  members: readonly Member[],
  tolerance: number,
  likeness: Likeness<Member>,
): Member[][] {
  const candidates = members.map((member, order) => ({ member, order, demands: likeness.demands(member) }));
  type Candidate = (typeof candidates)[number];
  const fits = (group: readonly Candidate[], { demands }: Candidate): boolean =>
    group.every((other) =>
      demands.every((demand, place) => {
        const otherDemand = itemAt(other.demands, place);
        return Math.min(demand, otherDemand) >= (1 - tolerance - 1e-9) * Math.max(demand, otherDemand);
      }),
    );

  const groups: Candidate[][] = [];
  for (const alike of groupBy(candidates, ({ member }) => likeness.shape(member)).values()) {
    const ofShape: Candidate[][] = [];
    for (const candidate of alike.sort((a, b) => sum(b.demands, Number) - sum(a.demands, Number))) {
      const group = ofShape.find((existing) => fits(existing, candidate));
      if (group) group.push(candidate);
      else ofShape.push([candidate]);
    }
    groups.push(...ofShape.map((group) => group.sort((a, b) => a.order - b.order)));
  }
  return groups
    .sort((a, b) => itemAt(a, 0).order - itemAt(b, 0).order)
    .map((group) => group.map(({ member }) => member));
}
