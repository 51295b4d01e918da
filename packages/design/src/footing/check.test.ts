import { describe, expect, it } from "vitest";
import { baseOf, designed, errorOf, padOf, withStarters, workingOf } from "./pad.fixture.js";
import type { FootingInput, Pad } from "./pad.js";
import { turnBase, turnPad } from "./turning.js";

describe("examination problems", () => {
  it("2.2 × 2.7 m under a 300 × 350 column, with 1000 kN and 80 kN·m the long way", () => {
    const base = baseOf({ P: 1000, Mx: 80 }, { column: { x: 300, y: 350 } });
    // Eight 16 mm bars are 1608 mm², against the 1610 needed; 484 deep gives d = 426.
    const { step, check } = workingOf(withStarters(base, padOf({ x: 2200, y: 2700 }, 484, [16, 12], [8, 16])));
    expect(step("Bars along y", "d")).toBe(426);
    expect(step("Bars along y", "p_u") * 1e3).toBeCloseTo(198.3, 1);
    expect(step("Bars along y", "M_u") / 1e6).toBeCloseTo(287.9, 1);
    expect(errorOf(step("Bars along y", "A_st_req"), 1610)).toBeLessThan(0.005);
    expect(check("One-way shear, bars along y")).toMatchObject({ demand: expect.closeTo(0.334, 3), passes: false });
  });

  it("a sloped pad 1.55 m square under a 300 column: 40.32 kN·m for each 320 kN", () => {
    const base = baseOf({ P: 320 }, { column: { x: 300, y: 300 }, materials: { fck: 20, fy: 415 } });
    const { step } = workingOf(withStarters(base, padOf({ x: 1550, y: 1550 }, 400, [10, 10], [10, 10], 150)));
    expect(step("Bars along x", "M_u") / 1e6).toBeCloseTo(40.32, 2);
    expect(step("Punching", "tau_p")).toBeCloseTo(1.118, 3);
    expect(step("Bars along x", "L_d")).toBeCloseTo(470, 0);
  });
});

describe("punching", () => {
  const column = { x: 300, y: 600 };
  const pad = padOf({ x: 2400, y: 2700 }, 568, [20, 12], [20, 12]);

  it("adds the moment's share by the polar moment of the perimeter", () => {
    const [d, a1, a2] = [500, 1100, 800];
    const J = (d * a1 ** 3) / 6 + (a1 * d ** 3) / 6 + (d * a2 * a1 ** 2) / 2;
    const share = 1 - 1 / (1 + (2 / 3) * Math.sqrt(a1 / a2));
    const direct = (1500e3 * (1 - (a1 * a2) / (2400 * 2700))) / (2 * (a1 + a2) * d);
    const { check } = workingOf(withStarters(baseOf({ P: 1500, Mx: -120 }, { column }), pad));
    expect(check("Punching shear").demand).toBeCloseTo(direct + (share * 120e6 * a1) / 2 / J, 9);
  });

  it("takes the moment that a shear makes over the pad's depth, at a pinned base", () => {
    const stress = (loading: { Vy?: number; Mx?: number }): number =>
      workingOf(withStarters(baseOf({ P: 1500, ...loading }, { column }), pad)).check("Punching shear").demand;
    expect(stress({ Vy: 50 })).toBeCloseTo(stress({ Mx: 50 * 0.568 }), 9);
  });

  it("is weaker round a long column", () => {
    const { check } = workingOf(withStarters(baseOf({ P: 1500 }, { column: { x: 230, y: 920 } }), pad));
    expect(check("Punching shear").capacity).toBeCloseTo(0.75 * 0.25 * 5, 9);
  });

  it("checks the two sides that remain where the others leave the pad", () => {
    const narrow = { ...pad, size: { x: 750, y: 2700 } };
    const { check } = workingOf(withStarters(baseOf({ P: 540 }, { column }), narrow));
    expect(check("Punching shear").demand).toBeCloseTo((540e3 * (800 / 2700)) / (750 * 500), 9);
  });

  it("cannot happen where the whole perimeter does", () => {
    const { check } = workingOf(withStarters(baseOf({ P: 100 }, { column }), { ...pad, size: { x: 750, y: 1050 } }));
    expect(() => check("Punching shear")).toThrow();
  });
});

describe("the soil", () => {
  const pad = padOf({ x: 2000, y: 3000 }, 500, [20, 12], [20, 12]);

  it("takes the pad's weight and both moments, each along its own side", () => {
    const { check } = workingOf(withStarters(baseOf({ P: 900, Mx: 45, My: -60 }), pad));
    expect(check("Soil pressure").demand * 1e3).toBeCloseTo((600 + 75) / 6 + 30 / 3 + 40 / 2, 9);
  });

  it("lets no corner lift, though each moment alone is within the kern", () => {
    expect(workingOf(withStarters(baseOf({ P: 300, Mx: 135 }), pad)).failures).not.toContain("No corner lifts");
    expect(workingOf(withStarters(baseOf({ P: 300, My: 90 }), pad)).failures).not.toContain("No corner lifts");
    expect(workingOf(withStarters(baseOf({ P: 300, Mx: 135, My: 90 }), pad)).failures).toContain("No corner lifts");
  });

  it("holds against sliding and overturning with 0.9 of the dead load only", () => {
    const base = baseOf({ P: 300, Vx: 45, Vy: 60, My: 75 }, { soil: { type: "medium" } });
    const { check } = workingOf(withStarters(base, pad));
    const holding = 0.9 * (160 + 75 + 16 * (6 - 0.135) * 1.5);
    expect(check("Sliding").demand / 1e3).toBeCloseTo(1.4 * 50, 9);
    expect(check("Sliding").capacity / 1e3).toBeCloseTo(0.35 * holding, 9);
    expect(check("Overturning along x").demand / 1e6).toBeCloseTo(1.2 * 40 + 1.4 * 10, 9);
    expect(check("Overturning along x").capacity / 1e6).toBeCloseTo(holding, 9);
  });

  it("fails net uplift by name", () => {
    expect(workingOf(withStarters(baseOf({ P: -30 }), pad)).failures).toEqual(["Net uplift"]);
  });

  it.each(["P", "Mx", "My", "Vx", "Vy"] as const)("never passes an undefined %s", (force) => {
    const base = baseOf({ P: 900, [force]: Number.NaN });
    const starters = { bars: base.column.bars, foot: 600 };
    expect(workingOf({ base, pad, starters }).failures).not.toEqual([]);
  });
});

describe("starters", () => {
  const materials = { fck: 20, fy: 415 };
  const pad = padOf({ x: 2400, y: 2650 }, 700, [24, 12], [22, 12]);
  const options = { column: { x: 230, y: 500 }, pairs: [25, 25, 25, 25], materials };

  it("develop the force that the column's concrete cannot bear, on their projected length", () => {
    const stress = (1700e3 - 0.45 * 20 * 230 * 500) / (8 * 490.874);
    const { check } = workingOf(withStarters(baseOf({ P: 1700 }, options), pad));
    expect(check("Starters in compression")).toMatchObject({
      demand: expect.closeTo((25 * stress) / (4 * 1.2 * 1.6 * 1.25), 2),
      capacity: 700 - 50 - 24,
    });
  });

  it("need more length under a moment", () => {
    const length = (Mx: number): number =>
      workingOf(withStarters(baseOf({ P: 1700, Mx }, options), pad)).step("Bearing", "L_dc");
    expect(length(60)).toBeGreaterThan(1.1 * length(0));
  });

  it("bear at twice the pad's grade at most, under a stronger column", () => {
    const strength = (columnGrade: number): number =>
      workingOf(withStarters(baseOf({ P: 1700 }, { ...options, columnGrade }), pad)).step("Bearing", "f_br");
    expect([strength(30), strength(50)]).toEqual([0.45 * 30, 0.45 * 40]);
  });

  it("are anchored for tension once the load leaves the column's kern", () => {
    const working = (Mx: number) => workingOf(withStarters(baseOf({ P: 600, Mx }, options), pad));
    expect(() => working(49).check("Starters in tension")).toThrow();
    expect(working(51).check("Starters in tension").demand).toBeCloseTo(47.01 * 25, 0);
  });
});

describe("each tampering fails its own check", () => {
  const heavy = designed(baseOf({ P: 1900, Mx: 40, My: 15, Vy: 10 }, { pairs: [20, 20, 20, 20] }));
  const light = designed(baseOf({ P: 240, Mx: 25 }));
  const sloped = designed(heavy.base, "sloped");
  const thick = designed(baseOf({ P: 9000 }, { column: { x: 750, y: 900 }, pairs: Array(8).fill(25) }));
  const pad = (input: FootingInput, change: Partial<Pad>): FootingInput => ({
    ...input,
    pad: { ...input.pad, ...change },
  });
  const barsX = (input: FootingInput, change: Partial<Pad["bars"]["x"]>): FootingInput =>
    pad(input, { bars: { ...input.pad.bars, x: { ...input.pad.bars.x, ...change } } });
  const base = (change: Partial<FootingInput["base"]>): FootingInput => ({
    ...heavy,
    base: { ...heavy.base, ...change },
  });
  const starters = (input: FootingInput, change: Partial<FootingInput["starters"]>): FootingInput => ({
    ...input,
    starters: { ...input.starters, ...change },
  });
  const neighbour = { mark: "F2", at: { x: 2000, y: 500 }, angle: 0, size: { x: 2000, y: 2000 } };

  it("starts from pads that pass", () => {
    for (const input of [heavy, light, sloped, thick]) expect(workingOf(input).failures).toEqual([]);
  });

  it.each<[string, FootingInput]>([
    ["Soil pressure", pad(heavy, { size: { x: heavy.pad.size.x - 100, y: heavy.pad.size.y - 100 } })],
    ["Steel for bending, bars along x", barsX(heavy, { count: 12, dia: 10 })],
    ["Least steel, bars along x", barsX(light, { dia: 6 })],
    ["Depth for bending, bars along y", pad(sloped, { depth: 400, edgeDepth: 150 })],
    ["One-way shear, bars along y", pad(heavy, { depth: heavy.pad.depth - 100, edgeDepth: heavy.pad.depth - 100 })],
    ["Punching shear", pad(heavy, { depth: 400, edgeDepth: 400 })],
    ["Anchorage, bars along x", barsX(light, { dia: 16, leg: 0 })],
    ["End legs fit, bars along x", barsX(light, { leg: light.pad.depth - 90 })],
    ["Greatest spacing, bars along x", barsX(heavy, { count: 8, dia: 20 })],
    ["Greatest spacing, bars along x", barsX(heavy, { count: 1 })],
    ["Least spacing, bars along x", barsX(heavy, { count: 90 })],
    ["Thickness at the edge", pad(sloped, { edgeDepth: 125 })],
    ["Fall of the top, at most 1 in 1.75", pad(sloped, { depth: 1000, edgeDepth: 200 })],
    ["Steel each way on every face of a thick pad", pad(thick, { faceBars: undefined })],
    ["A starter to match each column bar", starters(heavy, { bars: heavy.starters.bars.slice(1) })],
    [
      "A starter to match each column bar",
      starters(heavy, { bars: heavy.starters.bars.map((bar) => ({ ...bar, dia: 25 })) }),
    ],
    ["Starters of at least 0.5 % of the column", starters(heavy, { bars: heavy.starters.bars.slice(0, 2) })],
    ["Starters in compression", pad(heavy, { depth: 300, edgeDepth: 300 })],
    ["Starters in tension", starters(light, { foot: 150 })],
    ["Starters' feet fit", starters(light, { foot: 1500 })],
    ["Bearing at the column's foot", base({ column: { ...heavy.base.column, fck: 15 } })],
    ["Below the ground and the beams", base({ headroom: 400 })],
    ["Least cover", base({ materials: { ...heavy.base.materials, cover: 40 } })],
    ["Least grade of concrete, severe exposure", base({ materials: { ...heavy.base.materials, exposure: "severe" } })],
    ["No overlap with F2", { ...heavy, site: { at: { x: 0, y: 0 }, angle: 0, neighbours: [neighbour] } }],
  ])("%s", (title, input) => {
    expect(workingOf(input).failures).toContain(title);
  });

  it("asks for more short bars than bending does, to fill the central band", () => {
    const { step, check } = workingOf(withStarters(heavy.base, padOf({ x: 2000, y: 4000 }, 900, [30, 12], [20, 20])));
    const inBand = check("Steel for bending, bars along x").demand / 2;
    expect(inBand).toBeCloseTo((2 / 3) * step("Bars along x", "A_st_req"), 6);
  });
});

it("finds the same with x and y exchanged, and not with only the pad turned", () => {
  const base = baseOf({ P: 1400, Mx: 90, My: -20, Vx: 8, Vy: 30 }, { column: { x: 230, y: 600 } });
  const { pad } = designed(base, "sloped");
  const uses = (input: FootingInput): number[] =>
    workingOf(input)
      .sheet.checks.map(({ utilisation }) => Number(utilisation.toFixed(9)))
      .sort();
  expect(uses(withStarters(turnBase(base), turnPad(pad)))).toEqual(uses(withStarters(base, pad)));
  expect(designed(turnBase(base), "sloped").pad).toEqual(turnPad(pad));
  expect(workingOf(withStarters(base, turnPad(pad))).failures).not.toEqual([]);
});
