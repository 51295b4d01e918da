import { describe, expect, it } from "vitest";
import { barsRound, cageOf, checked, type Forces, liftOf } from "../../packages/design/src/column/column.fixture.js";

const SQUARE = { x: 400, y: 400 };
const EIGHT_20 = cageOf(barsRound(SQUARE, 3, 3, 20, 58));
const under = (forces: Forces, cage = EIGHT_20) => checked(liftOf({ size: SQUARE, forces: [[forces]] }), cage);

describe("faults seen in other programs: columns", () => {
  it("a load beyond Puz fails, and gets no moment capacity", () => {
    const { verdict, bending } = under({ P: 3000 });
    expect(verdict.status).toBe("fail");
    expect(verdict.governing?.title).toBe("Axial compression");
    expect(Number(verdict.governing?.capacity) / 1e3).toBeCloseTo(2714, 0);
    expect(bending).toBeUndefined();
  });

  it("steel is taken where it is, not on two faces about both axes", () => {
    const { verdict, bending } = under({ P: 1200, Mx: 125, My: 95 });
    expect(Number(bending?.capacity.x) / 169.8e6).toBeCloseTo(1, 2);
    expect(Number(bending?.capacity.y) / 169.8e6).toBeCloseTo(1, 2);
    expect(Number(bending?.sum) / 1.09).toBeCloseTo(1, 2);
    expect(verdict.status).toBe("fail");
  });

  it("a column in net tension is designed", () => {
    expect(under({ P: -300, Mx: 40, My: 30 }).verdict.status).toBe("pass");
    expect(under({ P: -300, Mx: 80, My: 60 }).failed).toEqual(["Axial load with biaxial bending"]);
    // Eight 20 mm bars yield at 1,093 kN.
    expect(under({ P: -1100 }).failed).toEqual(["Axial tension"]);
  });

  it("a column without a needed cross-tie fails", () => {
    expect(EIGHT_20.innerTies).toHaveLength(2);
    expect(under({ P: 1200 }).verdict.status).toBe("pass");
    for (const kept of EIGHT_20.innerTies) {
      expect(under({ P: 1200 }, { ...EIGHT_20, innerTies: [kept] }).verdict.governing).toMatchObject({
        clause: "IS 456 26.5.3.2(b)",
        passes: false,
      });
    }
  });

  it("x and y are not crossed", () => {
    const status = (size: { x: number; y: number }, forces: Forces): string => {
      const bars = size.x < size.y ? barsRound(size, 2, 3, 16, 56) : barsRound(size, 3, 2, 16, 56);
      return checked(liftOf({ size, forces: [[{ P: 400, ...forces }]] }), cageOf(bars)).verdict.status;
    };
    const [deep, wide] = [
      { x: 230, y: 500 },
      { x: 500, y: 230 },
    ];
    expect([status(deep, { Mx: 100 }), status(deep, { My: 100 })]).toEqual(["pass", "fail"]);
    expect([status(wide, { Mx: 100 }), status(wide, { My: 100 })]).toEqual(["fail", "pass"]);
    expect([status(deep, { Vy: 120 }), status(deep, { Vx: 120 })]).toEqual(["pass", "fail"]);
    expect([status(wide, { Vy: 120 }), status(wide, { Vx: 120 })]).toEqual(["fail", "pass"]);
  });
});
