import { itemAt, printStep, type Step } from "@sariya/calc";
import { slabBarsOf } from "@sariya/design";
import { slabSchedule } from "@sariya/schedules";
import { expect, it } from "vitest";
import { compile } from "../../packages/calc/src/expression.js";
import { slabResults } from "../../packages/pipeline/src/results/slabs.js";
import { slabChapter } from "../../packages/sheets/src/slab/index.js";
import { designedFloor, MIXED, slabChecks } from "../slabs/designed.fixture.js";

const floor = designedFloor(MIXED);

const readNumber = (text: string): number =>
  Number(
    text.replace("−", "-").replace(
      /×10(.*)/,
      (_, power: string) =>
        `e${[...power]
          .map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit))
          .join("")
          .replace(/^-1/, "-")}`,
    ),
  );

it("every printed line gives its own result", () => {
  const blocks = slabChapter(floor).sections.flatMap((section) => section.blocks);
  const steps = blocks.flatMap((block): Step[] => (block.kind === "step" ? [block.step] : []));
  expect(steps.length).toBeGreaterThan(100);
  for (const step of steps) {
    const { numbers, results } = printStep(step);
    const scope = Object.fromEntries(Object.entries(numbers).map(([name, text]) => [name, readNumber(text)]));
    const printed = readNumber(itemAt(itemAt(results, 0).split(" "), 0));
    expect(Math.abs(compile(step.formula.tree())(scope) - printed), step.title).toBeLessThanOrEqual(
      1.001e-3 * Math.abs(printed) + 1e-6,
    );
  }
});

it("an assumed bar size does not survive into the check: 125 thick, cover 20, 12 mm bars", () => {
  const { slab } = floor.at(1, 1);
  const larger = { ...slab, strips: slab.strips.map((strip) => ({ ...strip, bottom: { ...strip.bottom, dia: 12 } })) };
  const depths = slabBarsOf(larger).filter(({ face }) => face === "bottom");
  expect(new Set(depths.map(({ d }) => d))).toEqual(new Set([99, 87]));
  const spacings = slabChecks(larger).filter(
    ({ where, title }) => where?.startsWith("bottom") && title.startsWith("Spacing"),
  );
  expect(new Set(spacings.map(({ capacity }) => capacity))).toEqual(new Set([3 * 99, 3 * 87]));
});

it("the schedule gives one answer for each support", () => {
  const answers = new Map<string, Set<string>>();
  for (const { cells } of slabSchedule(floor).rows) {
    for (const [axis, cell] of [cells[7], cells[8]].entries()) {
      for (const line of String(cell ?? "")
        .split("\n")
        .filter(Boolean)) {
        const [bars = "", beside = ""] = line.split(": ");
        for (const other of beside.split(", ").filter((name) => name !== "none")) {
          const key = [axis, ...[cells[0], other].sort()].join();
          answers.set(key, (answers.get(key) ?? new Set()).add(itemAt(bars.split(", "), 0)));
        }
      }
    }
  }
  expect(answers.size).toBeGreaterThanOrEqual(8);
  expect([...answers.values()].filter(({ size }) => size > 1)).toEqual([]);
});

it("the results hold enough to check every layer by the stress block", () => {
  const layers = slabResults(floor).flatMap(({ fck, bars }) => bars.map((layer) => ({ fck, ...layer })));
  expect(layers.filter(({ moment }) => moment > 0).length).toBeGreaterThan(20);
  for (const { fck, fy, dia, spacing, d, moment } of layers) {
    const tension = (0.87 * fy * Math.PI * dia ** 2 * 250) / spacing;
    expect(moment * 1e6).toBeLessThanOrEqual(1.002 * tension * (d - (0.416 * tension) / (0.36 * fck * 1000)));
  }
});

it("a failing panel shows in the schedule and on the sheets", () => {
  const thin = designedFloor({ x: [4.5], y: [10], slabs: [{ over: "all", live: 4, thickness: 110 }] });
  expect(slabSchedule(thin).rows).toMatchObject([{ emphasis: "failing" }]);
  expect(slabChapter(thin).sections.flatMap(({ blocks }) => blocks)).toContainEqual({
    kind: "notice",
    text: expect.stringMatching(/S1.*Thicken the slab/),
  });
});
