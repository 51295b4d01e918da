/** A stiffness between two unknowns. Each is given once, and serves both halves of the symmetric matrix. */
export interface Coupling {
  row: number;
  column: number;
  stiffness: number;
}

/** A pivot under this share of its diagonal term is round-off: nothing resists that unknown. */
const NO_STIFFNESS = 1e-9;

/**
 * Solves K x = loads by L D Lᵀ, keeping each row only from its first term. An unknown that nothing resists, or that
 * merely repeats earlier ones, is held at nought.
 */
export function solveSkyline(couplings: readonly Coupling[], loads: readonly number[]): number[] {
  const firsts = loads.map((_, row) => row);
  const first = (row: number): number => firsts[row] as number;
  for (const { row, column } of couplings) {
    firsts[Math.max(row, column)] = Math.min(first(Math.max(row, column)), row, column);
  }
  let size = 0;
  const starts = firsts.map((from, row) => {
    size += row - from + 1;
    return size - row - 1;
  });
  const terms = new Float64Array(size);
  const place = (row: number, column: number): number => (starts[row] as number) + column;
  const term = (row: number, column: number): number => terms[place(row, column)] as number;
  for (const { row, column, stiffness } of couplings) {
    const [i, j] = [Math.max(row, column), Math.min(row, column)];
    terms[place(i, j)] = term(i, j) + stiffness;
  }

  for (let i = 0; i < loads.length; i++) {
    for (let j = first(i); j < i; j++) {
      let rest = term(i, j);
      for (let k = Math.max(first(i), first(j)); k < j; k++) rest -= term(i, k) * term(j, k);
      terms[place(i, j)] = rest;
    }
    let pivot = term(i, i);
    for (let j = first(i); j < i; j++) {
      const factor = term(i, j) / term(j, j);
      pivot -= factor * term(i, j);
      terms[place(i, j)] = factor;
    }
    terms[place(i, i)] = pivot > NO_STIFFNESS * term(i, i) ? pivot : Infinity;
  }

  const x = [...loads];
  const at = (row: number): number => x[row] as number;
  for (let i = 0; i < x.length; i++) for (let j = first(i); j < i; j++) x[i] = at(i) - term(i, j) * at(j);
  for (let i = 0; i < x.length; i++) x[i] = at(i) / term(i, i);
  for (let i = x.length - 1; i >= 0; i--) for (let j = first(i); j < i; j++) x[j] = at(j) - term(i, j) * at(i);
  return x;
}
