/** Which spans of a run carry imposed load. */
export interface Pattern {
  description: string;
  loaded: boolean[];
}

/**
 * IS 456 22.4.1: all spans, alternate spans, and each adjacent pair. A pair is loaded together with the alternate
 * spans beyond it, which add to the moment over its support.
 */
export function patternsFor(spans: number): Pattern[] {
  const indices = Array.from({ length: spans }, (_, span) => span);
  const pairs = spans < 3 ? [] : indices.slice(1);
  const choices = [
    indices.map(() => true),
    ...(spans > 1 ? [indices.map((span) => span % 2 === 0)] : []),
    indices.map((span) => span % 2 === 1),
    ...pairs.map((support) => indices.map((span) => (span < support ? support - 1 - span : span - support) % 2 === 0)),
  ];
  return choices.map((loaded) => ({ description: describe(loaded), loaded }));
}

function describe(loaded: readonly boolean[]): string {
  const numbers = loaded.flatMap((isLoaded, span) => (isLoaded ? [span + 1] : []));
  if (numbers.length === 0) return "no span loaded";
  if (numbers.length === loaded.length) return "all spans loaded";
  return `${numbers.length > 1 ? "spans" : "span"} ${numbers.join(", ")} loaded`;
}
