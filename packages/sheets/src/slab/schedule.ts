import type { Design } from "@sariya/design";
import { typicalSlabCorner, typicalSlabSection } from "@sariya/drawings";
import { slabSchedule } from "@sariya/schedules";
import type { Block, Chapter } from "../document.js";
import { linkGrades } from "../grades.js";

type Slabs = Pick<Design, "actions" | "slabs">;

function notesOf({ actions, slabs }: Slabs, hasCorners: boolean): string[] {
  const materials = actions.loads.structure.building.materials.slabs;
  const { fck, fy, cover } = materials;
  const grades = linkGrades(
    materials,
    slabs.groups.map(({ bars }) => bars.distribution.dia),
  );
  const hasSunk = slabs.groups.some(({ governing }) => governing.slab.sunk > 0);
  return [
    `M${fck} concrete, Fe${fy} main bars, ${cover} mm cover. Distribution bars (those across top bars, and a slab's bottom bars the way that it does not span) are ${grades}. T is a deformed bar and R a plain one. Lengths are in mm. x and y are those of the key plans, on which north (N) is towards +y and east (E) towards +x.`,
    "The outer layer lies nearest the surface, at the top as at the bottom; top bars that are outer on one side of a beam only change level within it. Bottom bars run to the far side of each beam, or to a free edge, less the cover; a leg on them is bent flat, along the beam.",
    "Top bars cross every beam. For each stretch of a panel's edge, take the line that names the group of the slab beyond it; “no slab” also stands for one at another level. A shared beam has one unbroken set of bars, which reaches into each panel as that panel's row says.",
    "A reach is from the beam's centre line, and ends at the next beam's if that is nearer. Of two reaches, as in 1050/1700, alternate bars take each. With no slab beyond, the bars run to the beam's far side, less the cover, and turn down by their leg, measured overall.",
    "Keep top bars at their level on chairs, above all in a cantilever, and tie the bars listed as “across top bars” to them, in the layer of their own direction.",
    ...(hasSunk
      ? ["A sunk slab hangs from the links of its beams: lay its bottom bars over theirs, cranked up if need be."]
      : []),
    ...(hasCorners
      ? [
          "A corner mesh is four added layers, both ways at the top and at the bottom. Its reach is from the faces of the beams, and its bars run to their far sides.",
        ]
      : []),
  ];
}

export function slabScheduleChapter(design: Slabs): Chapter {
  const { groups } = design.slabs;
  const hasCorners = groups.some(({ members }) => members.some(({ slab }) => slab.cornerBars.some(Boolean)));
  const blocks: Block[] = [
    { kind: "table", table: slabSchedule(design) },
    { kind: "list", items: notesOf(design, hasCorners) },
    { kind: "figures", drawings: [typicalSlabSection(), ...(hasCorners ? [typicalSlabCorner()] : [])] },
  ];
  return { title: "Slabs", sections: groups.length > 0 ? [{ title: "Slab schedule", blocks }] : [] };
}
