import type { PanelActions } from "@sariya/analysis";
import { analyseSlabs } from "@sariya/analysis";
import { readBuilding } from "@sariya/input";
import { type Panel, planStructure } from "@sariya/planning";
import { type Loads, takeDown } from "@sariya/takedown";

/** One floor on a grid of columns. Lengths are in m, and the rest is as in the building file. */
export interface FloorFile {
  x: number[];
  y: number[];
  slabs: object[];
  beams?: object[];
  cantilevers?: object[];
  materials?: object;
  minimumDead?: number;
}

export function fileOf({ x, y, slabs, beams = [], cantilevers, materials, minimumDead = 1.5 }: FloorFile): string {
  return JSON.stringify({
    format: 1,
    project: { name: "One floor" },
    materials: { concrete: "M25", steel: "Fe500", exposure: "mild", ...materials },
    soil: { bearing: 200, depth: 1.5 },
    grid: { x, y },
    levels: [{ name: "First", at: 3, plan: "floor" }],
    walls: { parapet: { thickness: 100, height: 1 } },
    columns: [{ at: "grid", size: "300x300" }],
    plans: { floor: { beams: [{ along: "grid", size: "230x450" }, ...beams], slabs, cantilevers } },
    analysis: { minimumDead },
  });
}

export interface AnalysedFloor {
  loads: Loads;
  panels: ReadonlyMap<string, PanelActions>;
}

export function analysedFloor(file: FloorFile): AnalysedFloor {
  const loads = takeDown(planStructure(readBuilding(fileOf(file))));
  return { loads, panels: analyseSlabs(loads) };
}

/** The panel that holds a point given in m. */
export function panelAt({ loads }: AnalysedFloor, x: number, y: number): Panel {
  const panel = [...loads.structure.panels.values()].find(({ outline: [corner], size }) => {
    const [dx, dy] = [1000 * x - (corner?.x ?? 0), 1000 * y - (corner?.y ?? 0)];
    return dx > 0 && dx < size.x && dy > 0 && dy < size.y;
  });
  if (!panel) throw new Error(`No panel at ${x}, ${y}`);
  return panel;
}
