// Shah and Karve, Project II, section 8.16: the middle floor's beams, from the book's own forces.
import { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import {
  type BeamBars,
  beamResistance,
  beamSectionOf,
  beamSteelRequired,
  checkBeam,
  designBeamRun,
} from "@sariya/design";
import { describe, expect, it } from "vitest";
import { bookFrame } from "../../packages/design/src/beam/run.fixture.js";

const frame = bookFrame();
const [short, long] = frame.spans as [(typeof frame.spans)[0], (typeof frame.spans)[0]];
const rectangle = beamSectionOf(frame.materials, long, "hogging", 0);
const NONE = { area: 0, depth: 60 };

const area = (count: number, dia: number): number => count * is456.barArea(dia);

function expectWithin(share: number, found: number, expected: number): void {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(share * expected);
}

const concreteShear = (A_s: number, d: number): number =>
  is456.beamConcreteShear({
    tau_c: is456.concreteShearStrength(20, is456.steelPercentage({ A_s, b: 230, d })),
    b: 230,
    d,
  });

describe("the transverse beam, 230 × 500, d = 440", () => {
  it.each([
    ["at C", 82.63, 592, 0],
    ["in the short span, as a rectangle", 76, 538, 0],
    ["at B, short span", 201.63, 1543, 616],
    ["at B, long span", 312.16, 2348, 1481],
    ["at A", 208.97, 1596, 674],
  ])("needs the book's steel %s", (_, moment, tension, compression) => {
    const required = beamSteelRequired(rectangle, moment * 1e6, 440, 60);
    expectWithin(0.01, required.tension, tension);
    expectWithin(0.01, required.compression, compression);
  });

  it.each([
    [short, 1613, 503, 76, 486],
    [long, 1870, 584, 173.17, 1122],
  ])("is a T in span %#", (span, width, withinSlab, moment, steel) => {
    const tee = beamSectionOf(frame.materials, span, "sagging", 0);
    expectWithin(0.001, tee.flange?.width ?? 0, width);
    expectWithin(0.01, beamSteelRequired(tee, moment * 1e6, 440, 60).tension, steel);
    const fillingSlab = { area: (0.36 * 20 * width * 110) / (0.87 * 415), depth: 440 };
    expectWithin(0.02, beamResistance(Sheet.silent(), tee, fillingSlab, NONE).moment, withinSlab * 1e6);
  });

  it("has a limiting moment of 122.9", () => {
    expectWithin(0.002, beamResistance(Sheet.silent(), rectangle, { area: 2000, depth: 440 }, NONE).moment, 122.9e6);
  });

  it.each([
    ["C", short, 250 + 440, area(3, 16), 84.3, 51.7],
    ["B, short span", short, 5950 - 440, area(3, 16) + area(3, 20), 116.4, 73.2],
    ["B, long span", long, 250 + 440, area(3, 16) + area(6, 20), 203.2, 82.8],
    ["A", long, 8150 - 440, area(2, 16) + area(4, 20), 145.7, 74.6],
  ])("has the shear and the concrete's share at %s", (_, span, x, steel, shear, concrete) => {
    expectWithin(0.005, span.forcesAt(x).shear, shear * 1e3);
    expectWithin(0.02, concreteShear(steel, 440), concrete * 1e3);
  });

  it("allows the greatest spacings of links", () => {
    const ofEight = is456.beamLinkShear({ f_y: 415, A_sv: area(2, 8), d: 440, s_v: 1 });
    expectWithin(0.01, ofEight / (203.2e3 - concreteShear(area(3, 16) + area(6, 20), 440)), 133);
    expectWithin(0.01, ofEight / (145.7e3 - concreteShear(area(2, 16) + area(4, 20), 440)), 224);
    expectWithin(0.01, is456.beamLinkSpacingLimit({ d: 440, f_y: 250, A_sv: area(2, 6), b: 230 }), 133);
    expect(is456.beamLinkSpacingLimit({ d: 440, f_y: 415, A_sv: area(2, 8), b: 230 })).toBe(300);
  });

  it.each([
    ["at C", 82.63, area(3, 16), area(3, 16), true],
    ["at B, long span", 312.16, area(3, 16) + area(6, 20), area(3, 16) + area(3, 20), true],
    ["at A", 208.97, area(2, 16) + area(4, 20), area(2, 16) + area(1, 20), true],
    ["at B, short span, where 603 stands for 616", 201.63, area(3, 16) + area(3, 20), area(3, 16), false],
  ])("judges the book's bars %s", (_, moment, top, bottom, isEnough) => {
    const resistance = beamResistance(
      Sheet.silent(),
      rectangle,
      { area: top, depth: 440 },
      { area: bottom, depth: 60 },
    );
    expect(resistance.moment >= moment * 1e6).toBe(isEnough);
  });

  it("finds that the book's nine top bars at B do not fit in two rows", () => {
    const { steel } = designBeamRun(frame);
    const row = (count: number, dia: number, depth: number): BeamBars => {
      return {
        face: "top",
        role: "extra",
        count,
        dia,
        depth,
        from: 3900,
        to: 8400,
        bends: [undefined, undefined],
        laps: [],
      };
    };
    const bars = [...steel.bars.filter(({ face }) => face !== "top"), row(3, 16, 36), row(2, 20, 38), row(4, 20, 83)];
    const links = steel.links.map((zones) => zones.map((zone) => ({ ...zone, dia: 8 })));
    const sheet = Sheet.silent();
    checkBeam(sheet, frame, { bars, links, hangers: [[], []] }, 1);
    expect(sheet.checks.find(({ title }) => title === "Least gap between bars")).toMatchObject({
      demand: 25,
      capacity: 21.5,
      passes: false,
    });
  });

  it.each([false, true])("can be reinforced in its given size (as the lateral system: %s)", (resistsSway) => {
    expect(designBeamRun(bookFrame(resistsSway)).spans.flatMap(({ verdict }) => verdict.failures)).toEqual([]);
  });
});

describe("the longitudinal beams, with three 10 mm bars", () => {
  it.each([
    [419, 23.72, 163, 33.83, 34.3],
    [269, 18.12, 200, 21.07, 26.2],
  ])("d = %i", (d, moment, steel, capacity, concrete) => {
    expectWithin(0.01, beamSteelRequired(rectangle, moment * 1e6, d, 31).tension, steel);
    expectWithin(
      0.02,
      beamResistance(Sheet.silent(), rectangle, { area: area(3, 10), depth: d }, NONE).moment,
      capacity * 1e6,
    );
    expectWithin(0.02, concreteShear(area(3, 10), d), concrete * 1e3);
  });

  it("has 197 for the outer beam's least steel", () => {
    expectWithin(0.01, is456.beamLeastSteel({ b: 230, d: 419, f_y: 415 }), 197);
  });
});
