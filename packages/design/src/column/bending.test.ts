import { describe, expect, it } from "vitest";
import { barsRound, cageOf, checked, FIXED, type LiftOptions, liftOf, materialsOf } from "./column.fixture.js";

const SIZE = { x: 400, y: 400 };
const run = (options: LiftOptions) => checked(liftOf(options), cageOf(barsRound(SIZE, 3, 3, 20, 58)));
const moments = (options: LiftOptions): number[] => {
  const { Mu } = run(options).bending ?? {};
  return [Mu?.x, Mu?.y].map((M) => Math.round((M ?? Number.NaN) / 1e5) / 10);
};

describe("design moments", () => {
  it("take the minimum eccentricity about one axis at a time, in place of a smaller moment", () => {
    expect(moments({ forces: [[{ P: 1000, Mx: 80, My: 5 }]] })).toEqual([80, 20]);
    expect(moments({ forces: [[{ P: 1000, Mx: 2, My: 5 }]] })).toEqual([20, 5]);
    expect(moments({ forces: [[{ P: 1000, Mx: -80, My: -50 }]] })).toEqual([80, 50]);
  });

  // At 500 kN, under Pb, k is 1 and Ma = 500 × 0.4 / 2000 × 15² = 22.5 about each axis.
  const slender = { length: 6000 };

  it("add the additional moment to a braced column's initial moment, by its curvature", () => {
    const ends = (bottom: number): LiftOptions["forces"] => [
      [
        { P: 500, Mx: 50, My: 20 },
        { P: 500, Mx: bottom, My: 20 },
      ],
    ];
    expect(moments({ ...slender, forces: ends(40) })).toEqual([0.6 * 50 + 0.4 * 40 + 22.5, 42.5]);
    expect(moments({ ...slender, forces: ends(-40) })).toEqual([50, 42.5]);
  });

  it("give no relief to a lift within a longer length", () => {
    const forces: LiftOptions["forces"] = [
      [
        { P: 500, Mx: 50, My: 20 },
        { P: 500, Mx: -40, My: -20 },
      ],
    ];
    expect(moments({ ...slender, forces, isOneLift: false })).toEqual([72.5, 42.5]);
  });

  it("add the additional moment on top of the minimum eccentricity", () => {
    const eccentric = 500 * (6000 / 500 + 400 / 30) * 1e-3;
    const [Mx = 0, My = 0] = moments({ ...slender, forces: [[{ P: 500 }]] });
    expect(Math.max(Mx, My)).toBeCloseTo(eccentric + 22.5, 1);
    expect(Math.min(Mx, My)).toBe(22.5);
  });

  it("count a slenderness of just 12 as slender", () => {
    expect(run({ length: 4000, ends: [FIXED, FIXED], braced: false }).lengths.x.bows).toBe("throughout");
    expect(run({ length: 3990, ends: [FIXED, FIXED], braced: false }).lengths.x.bows).toBeUndefined();
  });

  it("reduce the additional moment above Pb, and show Pb's working", () => {
    const { sheet } = run({ ...slender, forces: [[{ P: 1800 }]] });
    const tables = sheet.entries.flatMap((entry) => (entry.kind === "table" ? [entry.table] : []));
    const Pb = Number(tables.find(({ title }) => title.startsWith("{P_b}"))?.rows.at(-1)?.cells[6]) / 1e3;
    const step = sheet.entries.find((entry) => entry.kind === "step" && entry.step.symbol === "M_ax");
    expect(step?.kind === "step" && step.step.value / 1e6).toBeCloseTo(
      (((2714 - 1800) / (2714 - Pb)) * 1800 * 22.5) / 500,
      1,
    );
  });
});

describe("biaxial bending", () => {
  it("solves the unbraced column 350 × 400 of an examination paper", () => {
    const size = { x: 350, y: 400 };
    const lift = liftOf({
      size,
      materials: materialsOf(20, 415),
      braced: false,
      ends: [FIXED, FIXED],
      length: 5000,
      forces: [[{ P: 600, Mx: 100, My: 50 }]],
    });
    const { bending, lengths } = checked(lift, cageOf(barsRound(size, 3, 3, 28, 54)));
    expect(lengths.x.effective).toBe(6000);
    const found = [bending?.Mu.x, bending?.Mu.y, bending?.capacity.x, bending?.capacity.y, bending?.sum];
    [127.0e6, 80.9e6, 241.7e6, 201.3e6, 0.91].forEach((expected, index) => {
      expect(Math.abs(Number(found[index]) / expected - 1)).toBeLessThan(0.02);
    });
  });

  it("finds the combination with the least load, and the end with the greater moment", () => {
    const { verdict } = run({
      forces: [
        [{ P: 700, Mx: 170 }],
        [
          { P: 20, Mx: 20 },
          { P: 30, Mx: -170 },
        ],
      ],
    });
    expect(verdict.status).toBe("fail");
    expect(verdict.governing?.where).toBe("bottom, U2");
  });

  it("reports a utilisation in proportion to the moments", () => {
    const utilisation = Number(run({ forces: [[{ P: 1500, Mx: 60, My: 40 }]] }).check("Axial load with")?.utilisation);
    const scaled = run({ forces: [[{ P: 1500, Mx: 60 / utilisation, My: 40 / utilisation }]] });
    expect(scaled.bending?.sum).toBeCloseTo(1, 6);
  });

  it.each(["P", "Mx", "My", "Vx", "Vy"])("fails if %s is no number", (force) => {
    const forces: LiftOptions["forces"] = [
      [{ P: 500, Mx: 10 }],
      [{ P: 500, [force]: Number.NaN }],
      [{ P: 500, Mx: 20 }],
    ];
    expect(run({ forces }).verdict.status).toBe("fail");
  });

  it("fails a load that Puz allows but a strain of 0.002 does not", () => {
    expect(run({ forces: [[{ P: 2705 }]] }).verdict.governing).toMatchObject({ clause: "IS 456 39.1", passes: false });
  });
});
