import { itemAt, sum } from "@sariya/calc";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { reinforcedLifts } from "./check.js";
import { chooseStack } from "./choose.js";
import { checked, FIXED, type LiftOptions, liftOf, materialsOf } from "./column.fixture.js";
import { sideToGrow } from "./growth.js";
import { turnedLift } from "./lift.js";
import { columnSteelArea, turnedReinforcement } from "./reinforcement.js";
import { catalogueFor, demandOf } from "./search.js";

/** Chooses for one column, given bottom up, and checks what was chosen. */
function designed(...options: LiftOptions[]) {
  const lifts = options.map(liftOf);
  const catalogue = catalogueFor(itemAt(lifts, 0).materials);
  const { reinforcement, isEnough } = chooseStack(
    lifts.map((lift) => [demandOf(lift)]),
    catalogue,
  );
  const checks = reinforcedLifts(lifts, reinforcement).map((one) =>
    checked(one.lift, one.reinforcement, one.below, one.above),
  );
  const grows = sideToGrow(itemAt(lifts, 0), itemAt(checks, 0).verdict, catalogue);
  return { lifts, reinforcement, isEnough, checks, grows, failed: checks.flatMap(({ failed }) => failed) };
}

const SIZE = { x: 300, y: 450 };

describe("choosing a column's bars", () => {
  it("passes the check just when it says so, whichever way round the column stands", () => {
    const side = fc.constantFrom(230, 300, 380, 450, 600, 750);
    const upTo = (max: number) => fc.integer({ min: -max, max });
    const end = fc.record({
      P: fc.integer({ min: -200, max: 2500 }),
      Mx: upTo(150),
      My: upTo(80),
      Vx: upTo(90),
      Vy: upTo(150),
    });
    const column = fc.record({
      size: fc.record({ x: side, y: side }),
      length: fc.integer({ min: 2400, max: 5000 }),
      braced: fc.boolean(),
      ends: fc.constant([FIXED, FIXED] as const),
      forces: fc.array(fc.tuple(end, end), { minLength: 1, maxLength: 3 }),
    });
    let passes = 0;
    const agrees = fc.property(column, (options) => {
      const { lifts, reinforcement, isEnough, failed, checks } = designed(options);
      expect(failed.length === 0).toBe(isEnough);
      const turned = checked(turnedLift(itemAt(lifts, 0)), turnedReinforcement(itemAt(reinforcement, 0)));
      expect(turned.verdict.utilisation).toBeCloseTo(itemAt(checks, 0).verdict.utilisation, 6);
      passes += Number(isEnough);
    });
    fc.assert(agrees, { numRuns: 120, seed: 456 });
    expect(passes).toBeGreaterThan(40);
  });

  it("gives a lightly loaded column little more than the least steel", () => {
    const { bars } = itemAt(designed({ size: SIZE }).reinforcement, 0);
    expect(columnSteelArea(bars) / (300 * 450)).toBeLessThan(0.0095);
  });

  it("carries a roof moment's steel down, so that every bar has one to lap with", () => {
    const { reinforcement, failed } = designed({ size: SIZE }, { size: SIZE, forces: [[{ P: 150, Mx: 150 }]] });
    const [lower = 0, upper = 0] = reinforcement.map(({ bars }) => columnSteelArea(bars));
    expect(failed).toEqual([]);
    expect(lower).toBeGreaterThanOrEqual(upper);
    expect(reinforcement.map(({ lap }) => lap?.dowels)).toEqual([undefined, []]);
  });

  it("runs the bars unbroken through a lift too short for a lap", () => {
    const heavy: LiftOptions = { size: SIZE, forces: [[{ P: 2000 }]] };
    const { reinforcement, failed } = designed(heavy, heavy, { size: SIZE, length: 500 }, { size: SIZE });
    expect(failed).toEqual([]);
    expect(reinforcement.map(({ lap }) => lap !== undefined)).toEqual([false, true, false, true]);
    expect(reinforcement[2]?.bars).toEqual(reinforcement[1]?.bars);
  });

  it("uses dowels where a face steps by 75, and cranks where it steps less", () => {
    const dowels = (y: number) => designed({ size: { x: 300, y } }, { size: SIZE });
    expect([dowels(600).failed, dowels(530).failed]).toEqual([[], []]);
    expect(dowels(600).reinforcement[1]?.lap?.dowels.length).toBeGreaterThanOrEqual(4);
    expect(dowels(530).reinforcement[1]?.lap?.dowels).toEqual([]);
  });

  it("uses dowels, and bends the corner bars over, where the joint is too shallow to crank them", () => {
    // A step of 50, and a diameter more, takes over 300 at 1 in 6, and under 450.
    const details = (D: number) => {
      const { reinforcement, failed } = designed(
        { size: { x: 300, y: 400 }, beams: [D] },
        { size: { x: 300, y: 300 } },
      );
      const [lower, upper] = reinforcement;
      const corners = lower?.bends?.bars.filter(({ x, y }) => Math.abs(x) > 80 && Math.abs(y) > 130) ?? [];
      return { failed, bent: corners.length, dowels: upper?.lap?.dowels.length };
    };
    expect(details(300)).toEqual({ failed: [], bent: 4, dowels: 4 });
    expect(details(450)).toEqual({ failed: [], bent: 0, dowels: 0 });
  });

  it("passes a level with no joint unbroken, until the bars would be over 12 m long", () => {
    const bare: LiftOptions = { size: SIZE, beams: [] };
    const { reinforcement, failed } = designed(bare, bare, bare, bare, { size: SIZE });
    expect(failed).toEqual([]);
    expect(reinforcement.map(({ lap }) => lap !== undefined)).toEqual([false, false, true, false, false]);
    expect(reinforcement[2]?.lap?.dowels).toEqual(reinforcement[2]?.bars);
  });

  it("fails bars that end straight in a stub too short to develop them", () => {
    // Even a 12 mm bar needs 583, and gets 300 in the joint and 260 in the stub.
    const failed = (height: number) =>
      designed({ size: SIZE, beams: [300] }, { size: SIZE, beams: [], length: height - 450 }).failed;
    expect([failed(300), failed(1000)]).toEqual([["Anchorage of the bars that go on up"], []]);
  });

  it("details every floor of any stack so that it passes", () => {
    const lift = fc.record({
      step: fc.constantFrom(0, 0, 25, 70, 100, 150),
      beams: fc.subarray([300, 380, 450, 750]),
      P: fc.integer({ min: 100, max: 1000 }),
      Mx: fc.integer({ min: 0, max: 70 }),
    });
    const passes = fc.property(fc.array(lift, { minLength: 2, maxLength: 4 }), (lifts) => {
      const options = lifts.map(({ beams, P, Mx }, tier): LiftOptions => {
        const y = 380 + sum(lifts.slice(tier, -1), ({ step }) => step);
        return { size: { x: 300, y }, beams, forces: [[{ P, Mx }]] };
      });
      expect(designed(...options).failed).toEqual([]);
    });
    fc.assert(passes, { numRuns: 150, seed: 456 });
  });

  it("closes the ties up for shear, and uses 6 mm ties only if they have a grade", () => {
    const plain = materialsOf(25, 500);
    const withSix = { ...plain, links: { byDiameter: { 6: 250 }, otherwise: 500 } };
    expect(designed({ size: SIZE, materials: plain }).reinforcement[0]?.ties.dia).toBe(8);
    expect(designed({ size: SIZE, materials: withSix }).reinforcement[0]?.ties.dia).toBe(6);
    const sheared = designed({ size: SIZE, materials: withSix, forces: [[{ P: 300, Vy: 200 }]] });
    expect(sheared.failed).toEqual([]);
    expect(sheared.reinforcement[0]?.ties.spacing).toBeLessThan(150);
  });

  it.each([
    [{ x: 100, y: 100 }, "fail"],
    [{ x: 150, y: 900 }, "fail"],
    [{ x: 1500, y: 1500 }, "pass"],
  ])("gives a verdict on %o", (size, status) => {
    expect(designed({ size, length: 6000, forces: [[{ P: 1500 }]] }).checks[0]?.verdict.status).toBe(status);
  });

  it("asks to grow the side that the moment needs", () => {
    const size = { x: 300, y: 380 };
    expect(designed({ size, forces: [[{ P: 600, Mx: 300 }]] }).grows).toBe("y");
    expect(designed({ size, forces: [[{ P: 600, My: 300 }]] }).grows).toBe("x");
    expect(designed({ size, forces: [[{ P: 9000 }]] }).grows).toBe("x");
  });
});
