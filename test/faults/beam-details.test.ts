import { itemAt, Sheet } from "@sariya/calc";
import { checkBeam } from "@sariya/design";
import { designBuilding, designOf } from "@sariya/pipeline";
import { beamSchedule } from "@sariya/schedules";
import { describe, expect, it } from "vitest";
import { carrier, column, materialsOf, runOf } from "../../packages/design/src/beam/run.fixture.js";
import { beamScheduleChapter } from "../../packages/sheets/src/beam/index.js";
import { textOf } from "../buildings.fixture.js";

/** One storey of one bay, unless `more` says otherwise. */
const bay = (plan, more = {}) =>
  textOf({
    format: 1,
    soil: { bearing: 300, depth: 1.5 },
    levels: [{ name: "Roof", at: 3, plan: "roof" }],
    materials: { concrete: "M25", steel: "Fe500" },
    grid: { x: [5], y: [4] },
    columns: [{ at: "grid", size: "300x300" }],
    plans: { roof: plan },
    ...more,
  });

const beams = (size, ...others) => [{ along: "grid", size }, ...others];
const floor = [{ over: "all", use: "residential" }];
const messagesOf = ({ problems }) => problems.map(({ message, remedy }) => `${message} ${remedy}`).join("\n");

function checksOf(run, steel, words) {
  const sheet = Sheet.silent();
  checkBeam(sheet, run, steel, 0);
  return sheet.checks.filter(({ title }) => title.includes(words));
}

/** Through bars for a span of 5 m, which end 110 past the centres of its supports. */
const through = (face, count, dia, depth, bend = undefined) => ({
  ...{ face, role: "through", count, dia, depth },
  ...{ from: -110, to: 5110, bends: [bend, bend], laps: [] },
});

const steelOf = (...bars) => ({
  bars,
  links: [[{ dia: 8, legs: 2, spacing: 150, from: 150, to: 4850 }]],
  hangers: [[]],
});

const simpleSpan = (b, D, w, support = carrier(300, 900)) =>
  runOf(materialsOf(20, 415, 25), [support, support], [{ length: 5000, b, D, cases: [{ w, moments: [0, 0] }] }]);

describe("a slab lies within the depth of its beams", () => {
  const toilet = (size, slab) =>
    designBuilding(
      bay({ beams: beams(size), slabs: [{ over: "all", use: "toilet", ...slab }] }, { grid: { x: [2.4], y: [3] } }),
    );

  it("so a chosen beam reaches down to a sunk slab", () => {
    const results = toilet(undefined, { sunk: 450, thickness: 110 });
    expect(results.status).toBe("pass");
    expect(Math.min(...results.beams.map(({ D }) => D))).toBeGreaterThanOrEqual(560);
  });

  it.each([
    [{ sunk: 230, thickness: 110 }, 340],
    [{ thickness: 320 }, 320],
  ])("so a given beam fails under %o, with the slab, until it is %i deep", (slab, D) => {
    const results = toilet("230x300", slab);
    expect([...results.slabs, ...results.beams].map(({ status }) => status)).toEqual(Array(5).fill("fail"));
    expect(messagesOf(results)).toContain(`at least ${D} mm deep`);
    expect(messagesOf(toilet(`230x${D}`, slab))).not.toMatch(/soffit/i);
  });

  it("and hangs its reaction on their links if it is sunk", () => {
    const slab = { live: 3, finish: 6, thickness: 120, span: "x" };
    const hung = (sunk) => toilet("230x450", { ...slab, sunk }).beams.map(({ hungLoad }) => hungLoad);
    // 1.5 × (3 + 6 + 3) × 2.4 / 2, on the two beams along y.
    expect(hung(300)).toEqual([0, 0, 21.6, 21.6]);
    expect(hung(undefined)).toEqual([0, 0, 0, 0]);
  });

  it("which then resist that much less shear", () => {
    const steel = steelOf(through("top", 2, 12, 39), through("bottom", 3, 16, 409));
    const level = simpleSpan(230, 450, 24);
    const sunk = { ...level, spans: [{ ...itemAt(level.spans, 0), hungLoad: 20 }] };
    const [whole, less] = [level, sunk].map((run) => checksOf(run, steel, "Shear")[0].capacity);
    expect(whole - less).toBeCloseTo(20 * 409, 6);
    // 0.87 × 415 × 100.5 / 150
    expect(checksOf(sunk, steel, "Sunk slab")[0].capacity).toBeCloseTo(242, 0);
  });
});

describe("a slab has room for two covers and four layers", () => {
  const coastal = (thickness) =>
    designBuilding(
      bay(
        { beams: beams("300x450"), slabs: [{ ...floor[0], thickness }] },
        { materials: { concrete: "M30", steel: "Fe500", exposure: "severe" }, grid: { x: [2.4, 2.4], y: [2.7] } },
      ),
    );

  // 2 × 45 + 4 × 8 + 15
  it("so one that is given fails under 137", () => {
    expect(messagesOf(coastal(136))).toContain("137 mm against 136 mm");
    expect(coastal(137).slabs.map(({ status }) => status)).toEqual(["pass", "pass"]);
  });

  it("so one that is chosen grows to 140", () => expect(coastal(undefined).slabs[0].thickness).toBe(140));
});

describe("a leg that leaves the beam lies in the column", () => {
  const framed = (beam, size) =>
    designBuilding(bay({ beams: beams(beam), slabs: floor }, { columns: [{ at: "grid", size }] }));

  it("so a much wider beam keeps its legs within its depth, and fails if they are too short", () => {
    const results = framed("600x250", "300x300");
    for (const { bars, D, status } of results.beams) {
      expect(status).toBe("fail");
      for (const { depth, dia, bends } of bars) {
        for (const { leg, turns } of bends)
          expect(leg).toBeLessThanOrEqual((turns === "up" ? depth : D - depth) + dia / 2 - 25);
      }
    }
    expect(messagesOf(results)).toContain("no more than 100 mm wider than its column");
  });

  it.each(["400x250", "600x500"])("which %s mends", (beam) => {
    expect(messagesOf(framed(beam, "300x300"))).not.toContain("anchored");
  });

  it("but 300 on 230 can be designed", () => {
    expect(framed("300x380", "450x230").beams.map(({ status }) => status)).toEqual(Array(4).fill("pass"));
  });

  it("and the bars fit between its links", () => {
    const run = simpleSpan(300, 450, 10, { ...column(330), breadth: 230 });
    const fit = (count) => {
      const top = through("top", count, 16, 41, { leg: 600, turns: "down" });
      return checksOf(run, steelOf(top, through("bottom", 3, 16, 409)), "column's links")[0];
    };
    // 230 − 2 × 48 = 134 takes 3 × 16 + 2 × 25, but not 4 × 16 + 3 × 25.
    expect(fit(3)).toMatchObject({ demand: 98, capacity: 134, passes: true });
    expect(fit(4)).toMatchObject({ demand: 139, passes: false });
  });
});

describe("compression bars", () => {
  const heavy = (topDia) => steelOf(through("top", 2, topDia, 43), through("bottom", 3, 25, 404.5));

  it("must balance the tension bars placed, however small the moment", () => {
    // T = 0.87 × 415 × 1473 = 532 kN. The concrete gives 0.36 × 20 × 230 × 0.48 × 404.5 = 322 kN at its limit,
    // so the top bars must give 210 kN at about 341 N/mm²: 616 mm². 2T16 are 402, and 2T25 are 982.
    const passes = (dia) => checksOf(simpleSpan(230, 450, 20), heavy(dia), "of the bars placed")[0].passes;
    expect([16, 25].map(passes)).toEqual([false, true]);
  });

  it("count in M1 of cl. 26.2.3.3(c)", () => {
    // With 2T25 on top xu = 128.5, and M1 = 212.8 × (404.5 − 54) + 318.9 × (404.5 − 43) = 189.9 kN·m. V = 50 × 2.35.
    const [{ capacity }] = checksOf(simpleSpan(230, 450, 50), heavy(25), "within {L_b}");
    expect(capacity / (189.9e6 / 117.5e3 + 110)).toBeCloseTo(1, 2);
  });
});

it("a deep beam is known by 1.15 times its clear span (cl. 29.2)", () => {
  const results = designBuilding(
    bay({ beams: beams("230x750") }, { grid: { x: [1.6], y: [4] }, columns: [{ at: "grid", size: "750x300" }] }),
  );
  expect(messagesOf(results)).toContain("1500 mm against 977.5 mm");
  expect(messagesOf(results)).toContain("488 mm or less");
});

it("a short, heavy line load beside a column is resisted from the face, as a point load is", () => {
  const patch = { from: [0.45, 0], to: [0.7, 0], loads: [{ dead: 480 }] };
  const { groups } = designOf(bay({ beams: beams("230x600", patch) })).beams;
  const { spans } = groups.flatMap(({ members }) => members).find(({ run }) => run.name === "B1");
  const { x, check } = spans[0].shear[0];
  expect(x).toBe(150);
  // On simple supports, the patch alone gives 1.5 × 120 × 4.425 / 5.
  expect(check.demand).toBeGreaterThan(159.3e3);
});

it("bars keep the gaps of Table 15 inside the lightest links of their run", () => {
  // The long span needs 10 mm links. In a 300 beam, 2T25 are 180 apart inside those, but 184 inside the others' 8 mm.
  const secondary = (x, wall) => ({ from: [x, 0], to: [x, 11], wall });
  const results = designBuilding(
    bay(
      {
        beams: [{ along: "grid", wall: "brick" }, secondary(2.5, "brick"), secondary(5)],
        slabs: [{ over: "all", live: 3 }],
      },
      {
        materials: { concrete: "M20", steel: "Fe415", footings: { concrete: "M40" } },
        grid: { x: [7.5, 6, 3], y: [6, 5] },
        levels: [3.2, 6.4].map((at, place) => ({ name: `L${place + 1}`, at, plan: "roof" })),
        walls: { brick: { thickness: 230, height: 2.6 } },
        columns: [{ at: "grid", size: "400x400" }],
        analysis: { gravity: "beam-column", redistribution: 30, minimumDead: 1 },
      },
    ),
  );
  expect(results.beams.filter(({ status }) => status !== "pass")).toEqual([]);
});

describe("the beam schedule", () => {
  const design = designOf(
    bay({ beams: beams("230x450"), slabs: floor }, { materials: { concrete: "M25", steel: "Fe550", links: "Fe415" } }),
  );

  it("gives the grade of the links", () => {
    expect(beamScheduleChapter(design).sections[0].blocks[0].text).toContain("main bars Fe550, links Fe415");
  });

  it("counts together the bars that read the same in a span", () => {
    const group = design.beams.groups[0];
    const extra = (from) => ({ ...through("top", 1, 20, 43), role: "extra", from, to: 1650 });
    const { steel } = group.governing;
    const governing = { ...group.governing, steel: { ...steel, bars: [extra(-100), extra(-50)] } };
    const { rows } = beamSchedule({ ...design, beams: { ...design.beams, groups: [{ ...group, governing }] } });
    expect(rows[0].cells).toContain("2T20 to 1650");
  });
});

it("results hold what another program needs to check a slab and its beams", () => {
  const slab = { over: "all", live: 2, finish: 1, thickness: 160 };
  const results = designBuilding(bay({ beams: beams("230x450"), slabs: [slab] }));
  expect(results.beams[0]).toMatchObject({
    cover: 25,
    exposure: "mild",
    redistribution: { from: 0, span: 0, to: 0 },
    supports: Array(2).fill({ kind: "column", width: 300, breadth: 300, continuous: false }),
  });
  const { corners, bars } = results.slabs[0];
  expect(corners.map(({ corner, reach }) => [corner, reach])).toEqual(
    ["SW", "SE", "NE", "NW"].map((name) => [name, 0.8]),
  );
  // 1.5 × 7 × (2 − 0.115) at the face; the bars stop 25 short of the beam's far side.
  const main = bars.find(({ face, direction }) => face === "bottom" && direction === "y");
  expect(main.shear).toBeCloseTo(19.79, 2);
  expect(main.ends).toMatchObject(["south", "north"].map((edge) => ({ edge, beyond: 0.09 })));
});
