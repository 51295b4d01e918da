import { uniformLoad } from "@sariya/takedown";
import { expect, it } from "vitest";
import { loadOutline } from "./loading.js";

it("adds a triangle and a part-length wall in their true shapes", () => {
  const triangle = { profile: [0, 2000, 4000].map((x) => ({ x, w: x === 2000 ? 8 : 0 })) };
  const loads = [triangle, uniformLoad(1000, 4000, 5), { x: 500, force: 9000 }];
  const outline = loadOutline(
    loads.map((load) => ({ source: "", kind: "dead", ...load })),
    4000,
  );
  expect(outline.map(({ x, w }) => `${x}: ${w}`)).toEqual([
    "0: 0",
    "1000: 4",
    "1000: 9",
    "2000: 13",
    "2000: 13",
    "4000: 5",
  ]);
});
