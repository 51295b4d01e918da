import { describe, expect, it } from "vitest";
import { spreadApart } from "./annotation.js";

describe("spreading labels apart", () => {
  const spread = (...places: number[]): number[] => spreadApart(places.map((at) => ({ at, width: 4 })));

  it("leaves those with room where they are", () => {
    expect(spread(0, 4, 20)).toEqual([0, 4, 20]);
  });

  it("shares a clash equally", () => {
    expect(spread(10, 10, 30)).toEqual([8, 12, 30]);
  });

  it("takes in a neighbour that the move would strike", () => {
    expect(spread(4, 10, 10, 10)).toEqual([2.5, 6.5, 10.5, 14.5]);
  });
});
