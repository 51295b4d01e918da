import { uniformLoad } from "@sariya/takedown";
import { describe, expect, it } from "vitest";
import { diagramOf, endReactions, fixedEndMoments } from "./statics.js";

const profile = (...points) => ({ profile: points.map(([x, w]) => ({ x, w })) });

describe("a span of 6", () => {
  it.each([
    ["uniform", uniformLoad(0, 6, 10), [30, 30], 45],
    ["point, off centre", { x: 2, force: 90 }, [80, 40], 90],
    ["triangular", profile([0, 0], [3, 10], [6, 0]), [(5 * 360) / 96, (5 * 360) / 96], 30],
    ["rising", profile([0, 0], [6, 10]), [360 / 30, 360 / 20], 22.5],
    ["over its first half", uniformLoad(0, 3, 10), [(11 * 360) / 192, (5 * 360) / 192], 22.5],
  ])("under a %s load has the closed-form moments", (_, load, fixed, atMiddle) => {
    expect(fixedEndMoments(6, [load])).toEqual(fixed.map((moment) => expect.closeTo(moment, 9)));
    expect(diagramOf(6, { moments: [0, 0], loads: [load] })(3).moment).toBeCloseTo(atMiddle, 9);
  });

  it("takes a load at its very end once", () => {
    const loads = [0, 6].map((x) => ({ x, force: 10 + x }));
    expect(endReactions(6, { moments: [0, 0], loads })).toEqual([10, 16]);
    expect(diagramOf(6, { moments: [0, 0], loads })(3)).toEqual({ moment: 0, shearBefore: 0, shearAfter: 0 });
  });
});

it("balances a couple of 10 at the middle of a 5 m span with +2 and −2", () => {
  const couple = [
    { x: 2.45, force: 100 },
    { x: 2.55, force: -100 },
  ];
  expect(endReactions(5, { moments: [0, 0], loads: couple })).toEqual([expect.closeTo(2), expect.closeTo(-2)]);
});
