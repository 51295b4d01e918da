import { describe, expect, test } from "vitest";
import { type PlainUnit, parseNumber, parseQuantity } from "./quantity.js";

const GRAVITY = 9.80665;
const POUND = 0.45359237 * GRAVITY;

describe("a quantity, in N and mm", () => {
  test.each<[string, PlainUnit, number]>([
    ["4.35", "m", 4350],
    ["230", "mm", 230],
    [".5", "m", 500],
    ["1e3", "mm", 1000],
    ["010", "mm", 10],
    ["−1.5", "m", -1500],
    ["230mm", "m", 230],
    ["230 Mm", "m", 230],
    ["23 cm", "m", 230],
    ["3.6 M", "mm", 3600],
    ["9in", "mm", 228.6],
    ['9"', "mm", 228.6],
    ['4.5"', "mm", 114.3],
    ['4 1/2"', "mm", 114.3],
    ["4½ in", "mm", 114.3],
    ['3/4"', "mm", 19.05],
    ['15/16"', "mm", 23.8125],
    ["12'", "m", 3657.6],
    ["12.5 ft", "m", 3810],
    [`12'-6"`, "m", 3810],
    [`12'6"`, "m", 3810],
    ["12’ - 6”", "m", 3810],
    ["12'-6''", "m", 3810],
    ["12 ft 6 in", "m", 3810],
    [`12'-6 1/2"`, "m", 3822.7],
    [`-2'-6"`, "m", -762],
    ["20 KN", "kN", 20_000],
    ["2 t", "kN", 2000 * GRAVITY],
    ["500 kg/m", "kN/m", 0.5 * GRAVITY],
    ["4 kN/m²", "kN/m2", 0.004],
    ["4 kN / m^2", "kN/m2", 0.004],
    ["4 kN/sq.m", "kN/m2", 0.004],
    ["150 kPa", "kN/m2", 0.15],
    ["20 T/m2", "kN/m2", 0.02 * GRAVITY],
    ["2 kg/cm2", "kN/m2", 0.02 * GRAVITY],
    ["40 psf", "kN/m2", (40 * POUND) / 304.8 ** 2],
    ["20 mPa", "N/mm2", 20],
    ["1900 kg/m³", "kN/m3", 1900e-9 * GRAVITY],
    ["19 kN/cum", "kN/m3", 19e-6],
  ])("%s", (text, plainUnit, value) => {
    expect((parseQuantity(text, plainUnit)?.value ?? Number.NaN) / value).toBeCloseTo(1, 9);
  });

  test("keeps no trace of its conversion", () => {
    expect(parseQuantity("4.35", "m")?.value).toBe(4350);
    expect(parseQuantity("10 ft", "m")?.value).toBe(3048);
  });

  test("has the dimension of its own unit", () => {
    const dimensions = ["3 ft", "3 kN", "3 kN/m", "3 MPa", "3 t/m3"].map((text) => parseQuantity(text, "m")?.dimension);
    expect(dimensions).toEqual(["length", "force", "line load", "pressure", "density"]);
  });

  test.each([
    "",
    "mm",
    "NaN",
    ".inf",
    "1e999",
    "1e308 m",
    "0x450",
    "1,200 mm",
    "3 ton",
    "3 kNm",
    "3 m2",
    "2 + 3",
    `5'-14"`,
    '1/0"',
    "3 constructor",
  ])("is not read from %j", (text) => expect(parseQuantity(text, "m")).toBeUndefined());
});

test("a plain number has no unit, and is decimal", () => {
  expect(["1.5", "-0", "1.5 m", "0x10", "Infinity", ""].map(parseNumber)).toEqual([
    1.5,
    0,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
