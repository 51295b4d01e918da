import { formatQuantity, groupBy, itemAt } from "@sariya/calc";
import type { Design } from "@sariya/design";
import { type Drawing, footingKeyPlan, footingOutlines, keyPlan, PAGE_WIDTH, type Paper } from "@sariya/drawings";
import type { Block, Chapter, DocumentSection } from "../document.js";

/** One plan fills a landscape page. Two share an upright one, unless that would crowd their marks. */
const LANDSCAPE: Paper = { width: 270, height: 145 };
const HALF_PAGE: Paper = { width: PAGE_WIDTH - 2, height: 116 };
const WHOLE_PAGE: Paper = { ...HALF_PAGE, height: 220 };
const CROWDED_SCALE = 180;

const legend = (said: string): string =>
  `In mm; x runs to the right, y up. ${said} Arrows show how slabs span, a cross is an opening, ✗ a failure. Columns are those under the level.`;

const section = (title: string, drawing: Drawing, note?: string): DocumentSection => {
  const notes: Block[] = note ? [{ kind: "note", text: note }] : [];
  return { title, blocks: [...notes, { kind: "figures", drawings: [drawing] }] };
};

/** For the schedules: every level with its groups, and the footings. */
export function keyPlansChapter(design: Design): Chapter {
  const levels = design.actions.loads.structure.floors.map((floor) =>
    section(
      `${floor.level.name}, at ${formatQuantity(floor.level.at, "m", 6)}`,
      keyPlan(design, floor, { paper: LANDSCAPE, withGroups: true }),
      legend("Each mark is followed by its group, and a slab's by its thickness."),
    ),
  );
  const footings = section(
    "Footings",
    footingKeyPlan(design, footingOutlines(design), LANDSCAPE),
    "In mm; x runs to the right, y up. Each footing's mark is followed by its group, and ✗ marks one that fails.",
  );
  return { title: "Key plans", sections: [footings, ...levels] };
}

/** For the calculations: levels that would be drawn alike share one plan. */
export function distinctPlansChapter(design: Design): Chapter {
  const plans = design.actions.loads.structure.floors.map((floor) => {
    const drawn = (paper: Paper): Drawing => keyPlan(design, floor, { paper, withGroups: false });
    const small = drawn(HALF_PAGE);
    return { level: floor.level.name, drawing: small.scale > CROWDED_SCALE ? drawn(WHOLE_PAGE) : small };
  });
  const sections = [...groupBy(plans, ({ drawing }) => JSON.stringify(drawing)).values()].map((alike, index) =>
    section(
      alike.map(({ level }) => level).join(", "),
      itemAt(alike, 0).drawing,
      index === 0 ? legend("A slab's mark is followed by its thickness.") : undefined,
    ),
  );
  return { title: "Key plans", sections };
}
