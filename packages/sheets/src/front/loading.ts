import { type Cell, lookUp, type Table } from "@sariya/calc";
import { is875 } from "@sariya/codes";
import type { Panel, Structure } from "@sariya/planning";
import { memberList } from "@sariya/schedules";
import type { Loads } from "@sariya/takedown";
import { mergedRows } from "../listing.js";

/** What the file puts on the building. Loads given on beams are with their frames. */
export const loadingTables = (loads: Loads): Table[] => [
  slabLoads(loads),
  wallTypes(loads.structure),
  columnLoads(loads),
];

function useOf({ use, live }: Panel): string {
  if (!use) return "given";
  return Math.abs(live - is875.USES[use].load) < 1e-12 ? use : `${use}, load given`;
}

function slabLoads({ structure, panels }: Loads): Table {
  const cellsOf = (panel: Panel): Cell[] => {
    const { selfWeight, finish, dead, live } = lookUp(panels, panel.id);
    return [useOf(panel), panel.thickness, panel.sunk, selfWeight, finish, dead, live];
  };
  return {
    title: "Slabs, unfactored",
    columns: [
      { heading: "Panels" },
      { heading: "Use (IS 875-2)" },
      { heading: "Thickness", unit: "mm" },
      { heading: "Sunk", unit: "mm" },
      ...["Own weight", "Finish", "Dead", "Imposed"].map((heading) => ({
        heading,
        unit: "kN/m2" as const,
        decimals: 2,
      })),
    ],
    rows: mergedRows([...structure.panels.values()], cellsOf, (alike) => [memberList(alike)]),
  };
}

function wallTypes({ spans, panels }: Structure): Table {
  const walls = [
    ...[...spans.values()].flatMap((span) => span.walls.map(({ wall }) => wall)),
    ...[...panels.values()].flatMap(({ wall }) => wall ?? []),
  ];
  return {
    title: "Walls, unfactored",
    columns: [
      { heading: "Wall" },
      { heading: "Thickness, with plaster", unit: "mm" },
      { heading: "Density", unit: "kN/m3" },
      { heading: "Weight on its face", unit: "kN/m2", decimals: 2 },
      { heading: "Height", unit: "m" },
      { heading: "Line load", unit: "kN/m", decimals: 2 },
    ],
    rows: [...new Map(walls.map((wall) => [wall.name, wall])).values()].map(({ name, thickness, density, height }) => ({
      cells: [
        name,
        thickness,
        density,
        thickness * density,
        height ?? "to the soffit",
        height === undefined ? "by its height" : thickness * density * height,
      ],
    })),
    notes: ["Each frame lists the walls on its beams, with the height of each."],
  };
}

function columnLoads({ structure }: Loads): Table {
  const given = structure.floors.flatMap(({ level, columnLoads }) =>
    columnLoads.map((load) => ({ ...load, level: level.name })),
  );
  return {
    title: "Loads given straight on columns, unfactored",
    columns: [
      { heading: "Column" },
      { heading: "Level" },
      { heading: "Dead", unit: "kN", decimals: 2 },
      { heading: "Imposed", unit: "kN", decimals: 2 },
    ],
    rows: given.map(({ column, level, dead, live }) => ({ cells: [column, level, dead, live] })),
  };
}
