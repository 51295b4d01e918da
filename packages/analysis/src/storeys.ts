/** A lower rise, such as a plinth's or a landing's, makes no storey by itself. */
const LEAST_STOREY = 2000;

/** Of heights in order, up or down: those that lie a storey beyond the last one counted. */
export function storeysAmong(heights: readonly number[], from: number): number[] {
  const counted: number[] = [];
  for (const height of heights) if (Math.abs(height - (counted.at(-1) ?? from)) >= LEAST_STOREY) counted.push(height);
  return counted;
}
