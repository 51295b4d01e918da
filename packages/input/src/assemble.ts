import { formatQuantity, lookUp } from "@sariya/calc";
import { type Building, DEFAULT_FINISH, type Plan, type Wall } from "./building.js";
import {
  analysisOf,
  DEFAULT_FOOTING_DEPTH,
  DEFAULT_TOLERANCE,
  DEFAULT_WALL_DENSITY,
  Defaults,
  materialsOf,
} from "./defaults.js";
import type { Place } from "./refusal.js";
import type { GivenFile } from "./schema/file.js";
import type { GivenPlan } from "./schema/plans.js";
import type { Source } from "./text/source.js";
import type { Path } from "./text/tree.js";

const placed = <Entry>(entries: readonly Entry[], source: Source, ...path: Path): (Entry & { place: Place })[] =>
  entries.map((entry, index) => ({ ...entry, place: source.placeOf([...path, index]) }));

function wallsOf(file: GivenFile, defaults: Defaults): Map<string, Wall> {
  const usual = formatQuantity(DEFAULT_WALL_DENSITY, "kN/m3");
  return new Map(
    Object.entries(file.walls).map(([name, wall]) => {
      const density = defaults.fill(`walls.${name}.density`, wall.density, DEFAULT_WALL_DENSITY, usual);
      if (wall.height === undefined) defaults.note(`walls.${name}.height`, "up to the beam above, or else the slab");
      return [name, { ...wall, name, density }];
    }),
  );
}

function planOf(name: string, plan: GivenPlan, walls: ReadonlyMap<string, Wall>, source: Source): Plan {
  const path = ["plans", name];
  const walled = <Entry extends { wall?: string }>({
    wall,
    ...entry
  }: Entry): Omit<Entry, "wall"> & { wall?: Wall | "none" } =>
    wall === undefined ? entry : { ...entry, wall: wall === "none" ? wall : lookUp(walls, wall) };
  return {
    name,
    beams: placed(plan.beams, source, ...path, "beams").map((beam, index) => ({
      ...walled(beam),
      loads: placed(beam.loads, source, ...path, "beams", index, "loads"),
    })),
    slabs: placed(plan.slabs, source, ...path, "slabs"),
    cantilevers: placed(plan.cantilevers, source, ...path, "cantilevers").map(walled),
    loads: placed(plan.loads, source, ...path, "loads"),
    place: source.placeOfKey(path),
  };
}

function notePlans(file: GivenFile, defaults: Defaults): void {
  for (const [name, { slabs, cantilevers }] of Object.entries(file.plans)) {
    const general = slabs.some(({ over, finish }) => over === "all" && finish !== undefined);
    const bare = [...(general ? [] : slabs.filter(({ open }) => !open)), ...cantilevers].some(
      ({ finish }) => finish === undefined,
    );
    if (!file.levels.some(({ plan }) => plan === name))
      defaults.note(`plans.${name}`, "not designed: no level names it");
    else if (bare)
      defaults.note("finish", `${formatQuantity(DEFAULT_FINISH, "kN/m2")} on slabs for which none is given`);
  }
}

/** A sound file as a Building: defaults filled in, names turned into what they name, and each entry given its place. */
export function assemble(file: GivenFile, source: Source): Building {
  const defaults = new Defaults();
  const materials = materialsOf(file.materials, defaults);
  const depth = defaults.fill(
    "soil.depth",
    file.soil.depth,
    DEFAULT_FOOTING_DEPTH,
    formatQuantity(DEFAULT_FOOTING_DEPTH, "m"),
  );
  const walls = wallsOf(file, defaults);
  const plans = new Map(Object.entries(file.plans).map(([name, plan]) => [name, planOf(name, plan, walls, source)]));
  notePlans(file, defaults);
  const analysis = analysisOf(file.analysis, defaults);
  const tolerance = defaults.fill(
    "grouping.tolerance",
    file.grouping?.tolerance,
    DEFAULT_TOLERANCE,
    `${DEFAULT_TOLERANCE} %`,
  );
  return {
    project: { name: "Unnamed building", ...file.project },
    materials,
    soil: { ...file.soil, depth },
    footings: { kind: defaults.fill("footings.kind", file.footings?.kind, "flat") },
    grid: file.grid ?? { x: [], y: [] },
    levels: placed(file.levels, source, "levels").map((level) => ({ ...level, plan: lookUp(plans, level.plan) })),
    columns: placed(file.columns, source, "columns"),
    analysis,
    groupingTolerance: tolerance / 100,
    defaults: defaults.taken,
  };
}
