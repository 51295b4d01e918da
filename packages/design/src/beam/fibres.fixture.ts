/** Strain compatibility on thin slices and on each bar, sharing no code with the design. Depths are from the compressed face. */
export function fibreResistance(
  section: { b: number; bf: number; Df: number; fck: number; fy: number },
  bars: readonly { area: number; depth: number }[],
): number {
  const { b, bf, Df, fck, fy } = section;
  const fyd = fy / 1.15;
  const curve = [
    [0, 0],
    ...[0.8, 0.85, 0.9, 0.95, 0.975, 1].map((ratio, point) => [
      (ratio * fyd) / 2e5 + ([0, 1e-4, 3e-4, 7e-4, 1e-3, 2e-3][point] as number),
      ratio * fyd,
    ]),
    [Infinity, fyd],
  ] as [number, number][];
  const steel = (strain: number): number => {
    const next = curve.findIndex(([at]) => at > Math.abs(strain));
    const [[e0, s0], [e1, s1]] = [curve[next - 1], curve[next]] as [[number, number], [number, number]];
    return Math.sign(strain) * (s0 + ((s1 - s0) * (Math.abs(strain) - e0)) / (e1 - e0));
  };
  const concrete = (strain: number): number => 0.446 * fck * (1 - (1 - Math.min(Math.max(strain, 0) / 0.002, 1)) ** 2);
  const resultants = (xu: number): { force: number; moment: number } => {
    const strainAt = (depth: number): number => 0.0035 * (1 - depth / xu);
    const slices = (width: number, depth: number): number[][] =>
      Array.from({ length: 20 }, (_, slice) => (slice + 0.5) * (depth / 20)).map((y) => [
        (concrete(strainAt(y)) * width * depth) / 20,
        y,
      ]);
    const forces = [
      ...slices(b, xu),
      ...slices(bf - b, Math.min(Df, xu)),
      ...bars.map(({ area, depth }) => [area * (steel(strainAt(depth)) - concrete(strainAt(depth))), depth]),
    ] as [number, number][];
    return {
      force: forces.reduce((total, [force]) => total + force, 0),
      moment: -forces.reduce((total, [force, depth]) => total + force * depth, 0),
    };
  };
  let [shallow, deep] = [0.01, Math.max(...bars.map(({ depth }) => depth))];
  for (let step = 0; step < 20; step++) {
    if (resultants((shallow + deep) / 2).force < 0) shallow = (shallow + deep) / 2;
    else deep = (shallow + deep) / 2;
  }
  return resultants(shallow).moment;
}
