import { analyse, diagramOf, fixedEndMoments } from "@sariya/analysis";
import { readBuilding } from "@sariya/input";
import { planStructure } from "@sariya/planning";
import { takeDown, totalLoad, uniformLoad } from "@sariya/takedown";
import { describe, expect, it } from "vitest";

// Shah and Karve, Project II: the frame C22-C13-C3 under the book's rounded loads. The expected figures come from an
// exact stiffness solution; the book's own, after two or three cycles, lie within 2 kN·m of them.

/** The book gives factored loads, as greatest and least. Its least is the dead load with a factor of 1. */
const between = (most, least, shape) => [
  { kind: "dead", ...shape(least) },
  { kind: "live", ...shape(most / 1.5 - least) },
];

function analysed(gravity, beamStiffness = 2) {
  const loads = takeDown(
    planStructure(
      readBuilding(`format: 1
project: { name: Frame }
materials: { concrete: M20, steel: Fe415 }
soil: { bearing: 200, depth: 2.1 }
analysis: { gravity: ${gravity}, base: pinned, bracing: braced, beamStiffness: ${beamStiffness}, minimumDead: 1 }
grid: { x: [3.05], y: [6.2, 8.4] }
levels:
  - { name: Plinth, at: 1.2, plan: floor }
  - { name: Middle, at: 4.55, plan: floor }
  - { name: Roof, at: 7.9, plan: floor }
columns: [{ at: grid, size: 230x500 }]
plans:
  floor:
    beams: [{ along: grid, size: 230x500 }, { from: A/1, to: A/2, mark: short }, { from: A/2, to: A/3, mark: long }]
    slabs: [{ over: all, live: 4, span: x }]`),
    ),
  );
  const applied = loads.applied.filter(({ item }) => item === "Columns");
  const spans = new Map(
    [...loads.structure.spans].map(([id, { level, mark, length }]) => {
      const line = between(...(level === "Roof" ? [35, 18] : [39, 13]), (w) => uniformLoad(0, length, w));
      const point = level === "Roof" ? [] : between(72e3, 35e3, (force) => ({ x: 2200, force }));
      const onSpan = { short: line, long: [...line, ...point] }[mark] ?? [];
      applied.push(...onSpan.map((load) => ({ level, dead: 0, live: 0, [load.kind]: totalLoad(load) })));
      return [id, onSpan];
    }),
  );
  return analyse({ ...loads, spans, applied });
}

const frames = { I: analysed("floor-frame"), II: analysed("bay-frame"), III: analysed("beam-column") };

/** The book's cases I (short span loaded), II (long span) and III (both). */
const PATTERNS = { I: "P2", II: "P3", III: "P1" };

const working = (frame, level) => frames[frame].frames.find(({ run }) => run.id === `${level}/short-long`);
const caseIn = (frame, level, name) => working(frame, level).cases.find((each) => each.name === name);

function beam(frame, level, mark, name) {
  const { length, elastic } = frames[frame].spans.get(`${level}/${mark}`);
  const { forces } = elastic.find((each) => each.name === (PATTERNS[name] ? `D + 1.5 ${PATTERNS[name]}` : name));
  const at = diagramOf(length, forces);
  const peak = Math.max(...Array.from({ length: length / 5 }, (_, step) => at(5 * step).moment));
  return {
    moments: [forces.moments[0], peak, forces.moments[1]].map((moment) => moment / 1e6),
    shears: [at(0).shearAfter / 1e3, -at(length).shearBefore / 1e3],
    fixed: fixedEndMoments(length, forces.loads).map((moment) => moment / 1e6),
  };
}

function columns(frame, level, name, side) {
  const [dead, pattern] = ["D", PATTERNS[name]].map((each) => caseIn(frame, level, each).columnMoments);
  return dead.map((joint, index) => Math.abs(joint[side] + 1.5 * pattern[index][side]) / 1e6);
}

/** A null is a figure that the book does not give. */
function expectWithin(tolerance, actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((figure, index) => {
    if (figure !== null)
      expect(Math.abs(actual[index] - figure), `${actual[index]} for ${figure}`).toBeLessThan(tolerance);
  });
}

describe("stiffness and fixed-end moments", () => {
  it("are the book's", () => {
    const { beams, columns } = working("I", "Plinth");
    const stiffness = [...beams, columns[0].above, columns[0].below].map((member) => member.stiffness / 1e6);
    expectWithin(1e-4, stiffness, [0.7728, 0.5704, 0.7152, 0.5445]);
    const fixed = (level, name) => ["short", "long"].flatMap((mark) => beam("I", level, mark, name).fixed);
    expectWithin(0.01, fixed("Middle", "I"), [124.93, 124.93, 118.39, 91.32]);
    expectWithin(0.01, fixed("Middle", "II"), [41.64, 41.64, 315.61, 259.94]);
    expectWithin(0.01, fixed("Roof", "I"), [112.12, 112.12, 105.84, 105.84]);
  });

  it.each([
    ["I", "Roof", "D", 0, [0.519, 0.375, 0.277, 0.444]],
    ["I", "Middle", "D", 0, [0.351, 0.279, 0.206, 0.285]],
    ["I", "Plinth", "D", 0, [0.38, 0.297, 0.219, 0.312]],
    ["II", "Middle", "D", 0, [0.351, 0.311, 0.115, 0]],
    ["II", "Middle", "D", 1, [0, 0.162, 0.239, 0.285]],
    ["II", "Middle", "J", 0, [0, 0.184, 0.136, 0]],
    ["III", "Middle", "D", 0, [1, 0.575, 0.425, 1]],
  ])("give frame %s, %s, case %s, part %d its distribution factors", (frame, level, name, part, expected) => {
    expectWithin(1e-3, caseIn(frame, level, name).parts[part].distribution.factors.ends, expected);
  });
});

describe("beams", () => {
  it.each([
    ["I", "Middle", "I", [82.56, 75.94, 142.76, 134.48, 53.89, 64.11], [111.19, 130.61, 88.81, 55.39]],
    ["I", "Middle", "II", [-1.55, 15.72, 129.3, 292.3, 173.53, 209.07], [19.2, 61.4, 226.85, 172.75]],
    ["I", "Middle", "III", [61.73, 62.38, 201.29, 311.76, 166.94, 201.58], [98.39, 143.41, 230.06, 169.54]],
    ["I", "Roof", "I", [55.05, 74.64, 137, 132.51, 65.76, 57.88], [95.28, 121.72, 84.48, 66.72]],
    ["I", "Roof", "II", [10.18, 24.8, 136.1, 203.59, 143.29, 129.46], [35.49, 76.11, 155.83, 138.17]],
    ["I", "Roof", "III", [43.08, 63.46, 180.35, 221.96, 137.82, 123.71], [86.36, 130.64, 158.7, 135.3]],
    ["I", "Plinth", "I", [78.97, 77.24, 144.16, 136.02, 54.36, 61.59], [110.39, 131.41, 89.29, 54.91]],
    ["I", "Plinth", "II", [-3.74, 15.91, 135.84, 291.24, 176.89, 203.14], [17.79, 62.81, 227.43, 172.17]],
    ["I", "Plinth", "III", [57.43, 62.61, 207.06, 312.22, 169.73, 195.31], [96.77, 145.03, 230.86, 168.74]],
    ["II", "Middle", "I", [84.06, 77.08, 138.55, null, null, null], [112.11, 129.69, null, null]],
    ["II", "Middle", "II", [null, null, null, 282.45, 176.96, 212.86], [null, null, 225.23, 174.37]],
    ["II", "Middle", "1.5 J", [107.4, null, 159.98, 289.74, null, 272.88], [null, 129.38, 218.95, null]],
    ["III", "Middle", "I", [0, 110.51, 173.96, 173.96, 71.3, 0], [92.84, 148.96, 101.14, 43.06]],
    ["III", "Middle", "II", [0, 0, 282.89, 282.89, 284.55, 0], [-5.33, 85.93, 250.62, 148.98]],
    ["III", "Middle", "III", [0, 57.06, 335.94, 335.94, 260.94, 0], [66.72, 175.08, 256.94, 142.66]],
  ])("frame %s, %s, case %s", (frame, level, name, moments, shears) => {
    const [short, long] = ["short", "long"].map((mark) => beam(frame, level, mark, name));
    expectWithin(0.1, [...short.moments, ...long.moments], moments);
    expectWithin(0.1, [...short.shears, ...long.shears], shears);
  });

  const envelope = (actions) =>
    ["short", "long"].flatMap((mark) => {
      const { stations } = actions.spans.get(`Middle/${mark}`);
      return [stations[0].hogging, Math.max(...stations.map(({ sagging }) => sagging)), stations.at(-1).hogging].map(
        (m) => m / 1e6,
      );
    });

  it("have the envelope of frame I, with and without the doubled stiffness", () => {
    expectWithin(0.1, envelope(frames.I), [82.56, 75.94, 201.29, 311.76, 173.53, 209.07]);
    expectWithin(0.1, envelope(analysed("floor-frame", "rectangular")), [99.3, 70.2, 173.4, 310.9, 158.7, 233.5]);
  });

  it("take no design moment from the fixed ends of frame II's inner joint", () => {
    expectWithin(0.1, envelope(frames.II), [84.06, 77.08, null, null, 176.96, 212.86]);
  });

  it("are designed in frame III for what their end columns take", () => {
    expectWithin(0.2, envelope(frames.III), [2 * 49.18, 110.51, 335.94, 335.94, 284.55, 2 * 108.36]);
  });
});

describe("columns", () => {
  it.each([
    ["I", "Middle", "above", "I", [41.28, 4.14, 32.05]],
    ["I", "Middle", "below", "II", [0.78, 81.5, 104.53]],
    ["I", "Middle", "below", "III", [30.87, 55.23, 100.79]],
    ["I", "Roof", "below", "I", [55.05, 4.5, 57.88]],
    ["I", "Roof", "below", "II", [10.18, 67.49, 129.46]],
    ["I", "Roof", "below", "III", [43.08, 41.6, 123.71]],
    ["I", "Plinth", "above", "I", [44.84, 4.62, 34.97]],
    ["I", "Plinth", "above", "II", [2.12, 88.23, 115.33]],
    ["I", "Plinth", "above", "III", [32.61, 59.7, 110.88]],
    ["I", "Plinth", "below", "I", [34.14, 3.52, 26.62]],
    ["I", "Plinth", "below", "II", [1.61, 67.17, 87.81]],
    ["I", "Plinth", "below", "III", [24.83, 45.45, 84.42]],
    ["II", "Middle", "below", "I", [42.03, null, null]],
    ["II", "Middle", "below", "II", [null, 94.79, 106.43]],
    ["III", "Middle", "below", "I", [49.18, null, null]],
    ["III", "Middle", "below", "II", [null, 93.21, 108.36]],
  ])("frame %s, %s, %s the floor, case %s", (frame, level, side, name, expected) => {
    expectWithin(0.1, columns(frame, level, name, side), expected);
  });

  it("frame II, the inner joint alone", () => {
    expectWithin(0.1, [Math.abs(1.5 * caseIn("II", "Middle", "J").columnMoments[1].below) / 1e6], [64.88]);
  });

  it.each([
    ["Roof", [95.28, 289.34, 138.17]],
    ["Middle", [111.19, 373.47, 172.75]],
    ["Plinth", [110.39, 375.89, 172.17]],
  ])("take the greatest reactions of frame I at %s", (level, expected) => {
    const [dead, ...patterns] = ["D", "P1", "P2", "P3"].map((name) => caseIn("I", level, name).reactions);
    const greatest = dead.map((force, joint) => (force + 1.5 * Math.max(...patterns.map((each) => each[joint]))) / 1e3);
    expectWithin(0.1, greatest, expected);
  });

  it("carry those moments into their combinations, at both ends", () => {
    const greatest = (mark, end) =>
      Math.max(...frames.I.lifts.get(`Middle/${mark}`).combinations.map(({ forces }) => Math.abs(forces[end].Mx))) /
      1e6;
    expectWithin(
      0.1,
      ["C1", "C3", "C5"].map((mark) => greatest(mark, "top")),
      [41.28, 81.5, 104.53],
    );
    expectWithin(
      0.1,
      ["C1", "C3", "C5"].map((mark) => greatest(mark, "bottom")),
      [44.84, 88.23, 115.33],
    );
  });
});
