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
          { kind: "table", table: beamSchedule(design) },
          { kind: "figures", drawings: [beamScheduleKey()] },
        ],
      },
    ],
  };
}
