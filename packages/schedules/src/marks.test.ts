import { describe, expect, it } from "vitest";
import { markList, memberList } from "./marks.js";

describe("lists of members", () => {
  it("are in order, with ranges only over marks that are all there", () => {
    expect(markList(["B10", "B2", "B9", "B8", "B1", "B2", "B12", "RB3", "B4a"])).toBe(
      "B1, B2, B4a, B8 to B10, B12, RB3",
    );
  });

  it("name levels with the same marks together", () => {
    const members = ["First B1", "Roof B2", "Second B1"].map((name) => ({
      level: name.slice(0, -3),
      mark: name.slice(-2),
    }));
    expect(memberList(members)).toBe("First, Second: B1\nRoof: B2");
    expect(memberList([{ mark: "F1" }])).toBe("F1");
  });
});
