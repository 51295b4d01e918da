import { itemAt } from "@sariya/calc";
import type { BeamMember, BeamSpan } from "@sariya/design";

/** Some consecutive spans of a run, drawn across the page in mm of paper. */
export interface RunView {
  member: BeamMember;
  spans: { index: number; span: BeamSpan }[];
  /** The ends of what is shown, along the run. */
  from: number;
  to: number;
  /** From along the run to across the page. */
  across(at: number): number;
}

const WIDTH = 168;

export function viewOf(member: BeamMember, first: number, last: number): RunView {
  const { spans: all, supports } = member.beam;
  const spans = all.map((span, index) => ({ index, span })).slice(first, last + 1);
  const [start, end] = [itemAt(all, first), itemAt(all, last)];
  const from = start.start + start.clear[0] - itemAt(supports, first).width;
  const to = end.start + end.clear[1] + itemAt(supports, last + 1).width;
  return { member, spans, from, to, across: (at) => (WIDTH * (at - from)) / (to - from) };
}
