import { describe, expect, it } from "vitest";
import { fibreResistance } from "./fibres.fixture.js";
import { type BentSection, beamResistance, beamSteelRequired, UNRECORDED } from "./section.js";

const NONE = { area: 0, depth: 50 };
const rectangle: BentSection = { b: 230, fck: 20, fy: 415, k: 0.48 };
const tee: BentSection = { b: 250, flange: { width: 900, thickness: 100 }, fck: 20, fy: 415, k: 0.48 };

it("designs the examination's 250 × 475 beam, M25 and Fe500, for 256.4 kN·m", () => {
  const { tension, compression } = beamSteelRequired({ b: 250, fck: 25, fy: 500, k: 0.46 }, 256.4e6, 430, 45);
  expect(tension / 1629).toBeCloseTo(1, 2);
  expect(compression / 664).toBeCloseTo(1, 2);
});

describe("resistance", () => {
  it.each([
    ["singly reinforced", rectangle, 600, NONE],
    ["doubly reinforced", rectangle, 1800, { area: 1200, depth: 45 }],
    ["a T with its axis in the flange", tee, 1500, NONE],
    ["a T with its axis in the web", tee, 2400, NONE],
    ["a T with compression bars", tee, 3400, { area: 900, depth: 45 }],
  ])("%s agrees with strain compatibility", (_, section, area, compression) => {
    const { moment } = beamResistance(UNRECORDED, section, { area, depth: 450 }, compression);
    const shape = { ...section, bf: section.flange?.width ?? section.b, Df: section.flange?.thickness ?? 0 };
    expect(Math.abs(moment / fibreResistance(shape, [{ area, depth: 450 }, compression]) - 1)).toBeLessThan(0.01);
  });

  it("is never more than the limiting moment without compression bars", () => {
    const { moment, xu } = beamResistance(UNRECORDED, rectangle, { area: 2500, depth: 440 }, NONE);
    expect(moment / (0.138 * 20 * 230 * 440 ** 2)).toBeCloseTo(1, 2);
    expect(xu).toBeGreaterThan(0.48 * 440);
  });

  it("gives nothing to compression bars below the neutral axis", () => {
    const deep = { area: 1000, depth: 220 };
    const [withBars, without] = [deep, NONE].map((bars) =>
      beamResistance(UNRECORDED, rectangle, { area: 2500, depth: 440 }, bars),
    );
    expect(withBars?.moment).toBe(without?.moment);
    expect(beamSteelRequired(rectangle, 200e6, 440, 220).tension).toBe(Infinity);
  });
});
