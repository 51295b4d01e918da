import { itemAt, lookUp } from "@sariya/calc";
import type { Complain, RunLayout, SpanLayout, SupportLayout } from "./layout.js";

const carriersAmong = (supports: readonly SupportLayout[]): string[] =>
  supports.flatMap((support) => (support.kind === "beam" ? [support.span] : []));

/** Each run before those that carry it. Long runs can rest on each other at different spans, and then keep their order. */
export function inBearingOrder(runs: readonly RunLayout[]): RunLayout[] {
  const ordered: RunLayout[] = [];
  const seen = new Set<RunLayout>();
  const visit = (run: RunLayout): void => {
    if (seen.has(run)) return;
    seen.add(run);
    const ids = new Set(run.spans.map(({ id }) => id));
    runs.filter(({ supports }) => carriersAmong(supports).some((id) => ids.has(id))).forEach(visit);
    ordered.push(run);
  };
  runs.forEach(visit);
  return ordered;
}

/** Load must be able to pass from span to span down to a column without coming round again. */
export function refuseRings(runs: readonly RunLayout[], complain: Complain): void {
  const spans = new Map(
    runs.flatMap(({ spans, supports }) =>
      spans.map((span, index) => [span.id, { span, carriers: carriersAmong(supports.slice(index, index + 2)) }]),
    ),
  );
  const cleared = new Set<string>();
  const follow = (id: string, path: readonly SpanLayout[]): void => {
    const { span, carriers } = lookUp(spans, id);
    if (path.includes(span)) {
      const ring = path.slice(path.indexOf(span));
      complain(
        itemAt(ring, 0).place,
        `The beams ${ring.map(({ mark }) => mark).join(", ")} rest on one another in a ring, which this version does not design.`,
        "Take one of them on to a column, or to a beam outside the ring.",
      );
    } else if (!cleared.has(id)) {
      for (const carrier of carriers) follow(carrier, [...path, span]);
      cleared.add(id);
    }
  };
  for (const id of spans.keys()) follow(id, []);
}
