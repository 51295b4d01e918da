import type { Table } from "@sariya/calc";
import type { Design } from "@sariya/design";
import { beamScheduleKey } from "@sariya/drawings";
import { beamSchedule } from "@sariya/schedules";
import type { Chapter } from "../document.js";
import { beamAssumptions } from "./assumptions.js";
import { groupSection } from "./group.js";

export function beamChapter(design: Design): Chapter {
  return {
    title: "Beams",
    sections: design.beams.groups.map((group) => groupSection(design.actions, group)),
    assumptions: beamAssumptions(design.actions.loads.structure.building),
  };
}

export function beamScheduleChapter(design: Design): Chapter {
  const { fck, fy, cover } = design.actions.loads.structure.building.materials.beams;
  return {
    title: "Beams",
    sections: [
      {
        title: "Beam schedule",
        blocks: [
          { kind: "note", text: `Concrete M${fck}, main bars Fe${fy}, cover ${cover} mm to the links.` },
          { kind: "figures", drawings: [beamScheduleKey()] },
          { kind: "table", table: withEntryToALine(beamSchedule(design)) },
        ],
      },
    ],
  };
}

/** A bar and its extent are easily misread if a line breaks between them. */
function withEntryToALine(table: Table): Table {
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => (typeof cell === "string" ? cell.replaceAll("; ", "\n") : cell)),
  }));
  return { ...table, rows };
}
