import { itemAt } from "@sariya/calc";

/** The fewest letters to add, drop, change or swap. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const cost = (i: number, j: number): number => itemAt(itemAt(rows, i), j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(cost(i - 1, j) + 1, cost(i, j - 1) + 1, changed, swapped ? cost(i - 2, j - 2) + 1 : Infinity));
    }
  }
  return cost(a.length, b.length);
}

/** The word that was most likely meant: one a few slips away, or else one that starts or ends the same. */
export function likelyMeant(typed: string, words: readonly string[]): string | undefined {
  const lower = typed.toLowerCase();
  const slips = words.map((word) => editDistance(lower, word.toLowerCase()));
  const fewest = Math.min(...slips);
  if (fewest <= Math.floor(lower.length / 3)) return words[slips.indexOf(fewest)];
  const holds = (long: string, short: string): boolean =>
    short.length >= 3 && (long.startsWith(short) || long.endsWith(short));
  return words.find((word) => holds(lower, word.toLowerCase()) || holds(word.toLowerCase(), lower));
}

/** The likely word, or else all of them after `lead`: "The walls are". */
export function suggestion(typed: string, words: readonly string[], lead: string): string {
  const meant = likelyMeant(typed, words);
  return meant === undefined ? `${lead} ${words.join(", ")}.` : `Did you mean \`${meant}\`?`;
}
