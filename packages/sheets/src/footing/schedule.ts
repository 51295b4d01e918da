import { formatQuantity } from "@sariya/calc";
import { type Design, isSlopedPad, PAD_LEDGE } from "@sariya/design";
import { footingSchedule } from "@sariya/schedules";
import type { Block, Chapter } from "../document.js";
import { typicalPadFigures } from "./sketches.js";

function notesOf({ actions, footings }: Design): string[] {
  const { materials, soil } = actions.loads.structure.building;
  const { fck, fy, cover } = materials.footings;
  const members = footings.groups.flatMap(({ members }) => members);
  const where = (condition: boolean, note: string): string[] => (condition ? [note] : []);
  return [
    `M${fck} concrete, Fe${fy} bars, ${cover} mm cover. Found ${formatQuantity(soil.depth, "m")} below ground, on ` +
      `levelling concrete, on soil with a net safe bearing pressure of ${formatQuantity(soil.bearing, "kN/m2")}.`,
    "Each pad is centred on its column, and takes its number: F7 is under C7. x and y are those of the footing plan" +
      (members.some(({ angle }) => angle !== 0) ? ", but turn with a column that is set at an angle." : "."),
    "Place the stated number of bars evenly from cover to cover. A leg is the overall height of a bar's end, bent " +
      "up at both ends; without one the bar is straight.",
    "The starters are the bars of the column's lowest lift, unbroken. Stand them on the mesh with their feet " +
      "turned outward, and carry the column's ties down to the mesh.",
    ...where(
      members.some(({ pad }) => isSlopedPad(pad)),
      `Keep the top level for ${PAD_LEDGE} mm round the column, and slope it from there to the edge.`,
    ),
    ...where(
      members.some(({ pad }) => pad.faceBars !== undefined),
      "Bars for the top and sides run each way on each of those faces.",
    ),
  ];
}

export function footingScheduleChapter(design: Design): Chapter {
  const members = design.footings.groups.flatMap(({ members }) => members);
  const blocks: Block[] = [
    { kind: "table", table: footingSchedule(design) },
    { kind: "list", items: notesOf(design) },
    ...(members.length > 0 ? [typicalPadFigures(members)] : []),
  ];
  return { title: "Footings", sections: [{ title: "Footing schedule", blocks }] };
}
