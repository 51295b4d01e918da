import { describe, expect, it } from "vitest";
import { barsRound, cageOf, checked, type Forces, liftOf, materialsOf } from "./column.fixture.js";
import type { LiftReinforcement } from "./reinforcement.js";

const SIZE = { x: 300, y: 450 };
const BARS = barsRound(SIZE, 2, 3, 16, 56);
const LOOSE = "Every bar is held by a tie";
const UNMET = "Every bar is met from below";
const STEEP = "Cranks no steeper than 1 in 6";

const run = (reinforcement: LiftReinforcement, size = SIZE) => checked(liftOf({ size }), reinforcement);

describe("the rules for bars and ties", () => {
  it("pass a sound cage", () => {
    expect(run(cageOf(BARS)).failed).toEqual([]);
  });

  it.each([
    ["Least steel", cageOf(barsRound(SIZE, 2, 3, 12, 56))],
    ["Most steel, where bars are lapped", cageOf(barsRound(SIZE, 2, 4, 32, 64))],
    ["Least diameter of bars", cageOf(barsRound(SIZE, 4, 6, 10, 56), { ties: { dia: 8, spacing: 150 } })],
    ["Spacing of bars along a face", cageOf(barsRound(SIZE, 2, 2, 20, 58))],
    ["Clear gap between laps", cageOf(barsRound(SIZE, 4, 3, 20, 58))],
    ["Least cover", cageOf(barsRound(SIZE, 2, 3, 16, 55))],
    ["Pitch of ties", cageOf(BARS, { ties: { dia: 8, spacing: 260 } })],
    ["Diameter of ties", cageOf(barsRound(SIZE, 2, 3, 25, 61), { ties: { dia: 6, spacing: 190 } })],
    ["Every bar mirrors about both axes", cageOf([...BARS, { x: 0, y: 169, dia: 16 }])],
    [LOOSE, cageOf([...BARS, { x: 0, y: 0, dia: 16 }])],
    [LOOSE, cageOf(BARS, { innerTies: [{ along: "y", legs: [0] }] })],
    [LOOSE, cageOf(BARS, { innerTies: [{ along: "x", legs: [40] }] })],
  ])("fail just one: %s", (title, cage) => {
    expect(run(cage).failed).toEqual([title]);
  });

  it("fail a column without bars", () => {
    expect(run(cageOf([])).failed).toEqual(["Corner bars"]);
  });

  it("leave a bar untied only within 75 of tied bars", () => {
    const between = (x: number) => {
      const size = { x, y: 300 };
      return run(cageOf(barsRound(size, 3, 2, 16, 56), { innerTies: [] }), size).failed;
    };
    expect([between(262), between(264)]).toEqual([[], [LOOSE]]);
  });

  it("want closed ties once the corners are over 48 tie diameters apart", () => {
    const size = { x: 230, y: 600 };
    const bars = barsRound(size, 2, 4, 16, 56);
    const legs = [-488 / 6, 488 / 6];
    expect(run(cageOf(bars, { innerTies: legs.map((leg) => ({ along: "x", legs: [leg] })) }), size).failed).toEqual([
      LOOSE,
    ]);
    expect(run(cageOf(bars, { innerTies: [{ along: "x", legs }] }), size).failed).toEqual([]);
  });
});

describe("shear", () => {
  const capacity = (forces: Forces, spacing: number, size = SIZE) => {
    const cage = cageOf(barsRound(size, 2, 3, 16, 56), { ties: { dia: 8, spacing } });
    return Number(checked(liftOf({ size, forces: [[forces]] }), cage).check("Shear")?.capacity) / 1e3;
  };

  it("adds the concrete, raised by the load, to ties of at most Fe415", () => {
    // Along y: d 394, pt 0.34, τc 0.407, δ 1.267, two legs.
    expect(capacity({ P: 300, Vy: 50 }, 190)).toBeCloseTo(60.9 + 75.3, 0);
  });

  it("counts a cross-tie's leg, and no ties that are too far apart to be links", () => {
    // Along x: d 244, pt 0.549, τc 0.506, δ at its limit of 1.5, three legs.
    expect(capacity({ P: 900, Vx: 50 }, 180)).toBeCloseTo(83.3 + 73.8, 0);
    expect(capacity({ P: 900, Vx: 50 }, 190)).toBeCloseTo(83.3, 0);
  });

  it("gives the concrete no share under net tension, and stops at the greatest stress", () => {
    expect(capacity({ P: -50, Vy: 50 }, 190)).toBeCloseTo(75.3, 0);
    expect(capacity({ P: 300, Vy: 50 }, 20)).toBeCloseTo((3.1 * 300 * 394) / 1e3, 1);
  });
});

describe("laps", () => {
  const lap = { length: 1100, crank: { height: 450, ties: 1 }, dowels: [] };
  const below = { size: SIZE, depthToBase: 3000, jointDepth: 450, bars: BARS };
  const needed = (forces: Forces, bars = BARS) =>
    checked(liftOf({ size: SIZE, forces: [[forces]] }), cageOf(bars, { lap }), { ...below, bars }).check(
      "Length of the lap",
    )?.demand;

  it("are as long as the stress in the bars asks", () => {
    // Fe500 in M25: Ld is 48.5 diameters in tension, and 1.25 times less in compression.
    expect(Number(needed({ P: 1000 })) / 16).toBeCloseTo(38.8, 1);
    expect(Number(needed({ P: 300, Mx: 40 })) / 16).toBeCloseTo(48.5, 1);
    expect(Number(needed({ P: -50 })) / 16).toBeCloseTo(97.1, 1);
    expect(Number(needed({ P: 300, Mx: 40 }, barsRound(SIZE, 3, 3, 16, 56))) / 16).toBeCloseTo(1.4 * 48.55, 1);
  });

  it("must be long enough, end below the joint, and have ties at the crank", () => {
    const failed = (changes: object) =>
      checked(liftOf({ size: SIZE }), cageOf(BARS, { lap: { ...lap, ...changes } }), below).failed;
    expect(failed({})).toEqual([]);
    expect(failed({ length: 600 })).toEqual(["Length of the lap"]);
    expect(failed({ length: 2600 })).toEqual(["The lap ends below the joint above"]);
    expect(failed({ crank: { height: 450, ties: 0 } })).toEqual(["Extra ties at the crank"]);
  });

  it("need a bar as large from below for every bar, or a dowel", () => {
    const lift = liftOf({ size: SIZE, materials: materialsOf(25, 500) });
    const thinner = { ...below, bars: barsRound(SIZE, 2, 3, 12, 54) };
    const fewer = { ...below, bars: barsRound(SIZE, 2, 2, 16, 56) };
    expect(checked(lift, cageOf(BARS, { lap }), thinner).failed).toEqual([UNMET]);
    expect(checked(lift, cageOf(BARS, { lap }), fewer).failed).toEqual([UNMET]);
    expect(checked(lift, cageOf(BARS), fewer).failed).toEqual([UNMET]);
    const dowels = BARS.filter(({ y }) => y === 0);
    expect(checked(lift, cageOf(BARS, { lap: { ...lap, dowels } }), fewer).failed).toEqual([]);
  });

  it("are cranked within the joint, no steeper than 1 in 6, and never across a step of 75", () => {
    const failed = (y: number, height: number, jointDepth = height) => {
      const size = { x: 300, y };
      const wider = { size, depthToBase: 3000, jointDepth, bars: barsRound(size, 2, 3, 16, 56) };
      return checked(liftOf({ size: SIZE }), cageOf(BARS, { lap: { ...lap, crank: { height, ties: 2 } } }), wider)
        .failed;
    };
    // A step of 50 and a diameter of 16 take 6 × 66 = 396.
    expect([failed(550, 396), failed(550, 390), failed(600, 600)]).toEqual([[], [STEEP], [UNMET]]);
    expect(failed(550, 396, 300)).toEqual(["The cranks lie within the joint"]);
    expect(failed(450, 0)).toContain(STEEP);
  });
});

describe("the bars at a lift's top", () => {
  // Fe500 in M25: Ld is 48.55 × 16 = 777.
  const BENT = "Anchorage of the bent bars";
  const roof = (leg: number, beams = [450], bars = BARS) =>
    checked(liftOf({ size: SIZE, beams }), cageOf(bars, { bends: { bars, leg } }));

  it("are anchored from the shallowest soffit by their rise, their bend and their leg", () => {
    // In a 300 beam the bend is 75 down and takes 80: 145 straight, 128 for the bend, and the leg beyond 144.
    expect(roof(650, [600, 300]).check(BENT)?.capacity).toBe(145 + 128 + 506);
    expect([roof(650, [600, 300]).failed, roof(640, [600, 300]).failed]).toEqual([[], [BENT]]);
  });

  it("must be bent, with the bend in the joint and the leg in a beam", () => {
    const straight = checked(liftOf({ size: SIZE }), cageOf(BARS, { bends: undefined }));
    expect(straight.failed).toEqual(["Every bar that stops is bent into a beam"]);
    expect(roof(1500, [190], barsRound(SIZE, 2, 3, 25, 61)).failed).toEqual(["The bend lies within the joint"]);
    expect(roof(3600).failed).toEqual(["A beam has room for the legs"]);
  });

  it("are developed for their own size where they lap with smaller bars", () => {
    const failed = (length: number) => {
      const lap = { length, crank: { height: 450, ties: 2 }, dowels: [] };
      const cage = cageOf(barsRound(SIZE, 2, 3, 25, 61), { bends: undefined });
      return checked(liftOf({ size: SIZE }), cage, undefined, { size: SIZE, reinforcement: { bars: BARS, lap } })
        .failed;
    };
    // 48.55 × 25 = 1,214, of which the joint gives 450.
    expect([failed(770), failed(760)]).toEqual([[], ["Anchorage of the bars that go on up"]]);
  });

  it("carry nothing at a head with no beam, where the concrete bears 0.45 fck", () => {
    const failed = (P: number) =>
      checked(liftOf({ size: SIZE, beams: [], forces: [[{ P }]] }), cageOf(BARS, { bends: undefined })).failed;
    expect([failed(1518), failed(1520)]).toEqual([[], ["Bearing on the column's head"]]);
  });
});
