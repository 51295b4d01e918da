import { describe, expect, it } from "vitest";
import * as is456 from "./index.js";

describe("IS 456", () => {
  it.each([
    [250, 0.148],
    [415, 0.138],
    [500, 0.134],
  ])("gives Fe%d a limiting moment of %d fck b d²", (fy, factor) => {
    expect(is456.limitingMoment({ k: is456.limitingDepthRatio(fy), f_ck: 1, b: 1, d: 1 })).toBeCloseTo(factor, 3);
  });

  it.each([
    [415, 0.00144, 288.7],
    [415, 0.00241, 342.8],
    [415, 0.0038, 360.9],
    [500, 0.00226, 391.3],
    [500, -0.00417, -434.8],
    [250, 0.01, 217.4],
  ])("stresses Fe%d at a strain of %d to %d, as SP 16 Table A has it", (fy, strain, stress) => {
    expect(is456.steelCurve(fy)(strain) / stress).toBeCloseTo(1, 2);
  });

  it("has a Table 19 that follows the formula of SP 24", () => {
    for (const fck of [15, 20, 25, 30, 35, 40]) {
      for (const pt of [0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3]) {
        const beta = Math.max(1, (0.8 * fck) / (6.89 * pt));
        const expected = (0.85 * Math.sqrt(0.8 * fck) * (Math.sqrt(1 + 5 * beta) - 1)) / (6 * beta);
        expect(Math.abs(is456.concreteShearStrength(fck, pt) - expected)).toBeLessThan(0.009);
      }
    }
  });

  it.each([
    [20, 415, 47],
    [25, 415, 40.3],
    [20, 500, 56.6],
    [40, 550, 39.4],
  ])("develops a bar in M%d of Fe%d over %d diameters", (fck, fy, diameters) => {
    const tau_bd = is456.bondStress(fck, fy, "tension");
    expect(is456.developmentLength({ phi: 1, f_y: fy, tau_bd })).toBeCloseTo(diameters, 1);
  });

  it.each([
    [0.4, 1.33],
    [1, 1],
    [2, 0.84],
    [0.01, 2],
  ])("reads Fig. 4 at 240 N/mm² and %d per cent as %d", (p_t, factor) => {
    expect(is456.tensionSteelFactor({ f_s: 240, p_t })).toBeCloseTo(factor, 1);
  });
});
