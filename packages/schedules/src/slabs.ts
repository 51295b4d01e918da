import { groupBy, itemAt, lookUp, type Table, type TableColumn, type TableRow } from "@sariya/calc";
import { type Design, SLAB_CORNERS, type SlabGroup, type SlabMember, slabBarsName } from "@sariya/design";
import type { Axis } from "@sariya/input";
import { markList, memberList } from "./marks.js";

const COLUMNS: TableColumn[] = [
  { heading: "Group" },
  { heading: "Panels" },
  { heading: "Kind" },
  { heading: "Thickness", unit: "mm", decimals: 0 },
  { heading: "Outer layer" },
  { over: "Bottom bars", heading: "along x" },
  { over: "Bottom bars", heading: "along y" },
  { over: "Top bars, reach, and the slab beyond the beam", heading: "along x" },
  { over: "Top bars, reach, and the slab beyond the beam", heading: "along y" },
  { heading: "Across top bars" },
  { heading: "Corner mesh" },
  { heading: "Status" },
];

/** One row for each group. The bars over a shared beam are one set, and read the same in the rows of both its panels. */
export function slabSchedule({ slabs }: Pick<Design, "slabs">): Table {
  return { title: "Slab schedule", columns: COLUMNS, rows: slabs.groups.map(rowOf) };
}

function rowOf(group: SlabGroup): TableRow {
  const { name, members, bars, governing } = group;
  const { kind, main, thickness, sunk } = governing.slab;
  const bottom = (axis: Axis): string => {
    const { tail } = bars.bottom[axis];
    return `${slabBarsName(bars.bottom[axis])}${tail > 0 ? `, leg ${tail}` : ""}`;
  };
  const failing = members.filter(({ verdict }) => verdict.status !== "pass");
  return {
    cells: [
      name,
      byLevel(members, ({ panel }) => panel.mark),
      sunk > 0 ? `${kind}, sunk ${Math.round(sunk)}` : kind,
      thickness,
      `along ${main}`,
      bottom("x"),
      bottom("y"),
      topCell(group, "x"),
      topCell(group, "y"),
      slabBarsName(bars.distribution),
      cornerCell(group),
      failing.length > 0 ? `FAILS: ${byLevel(failing, ({ panel }) => panel.mark)}` : "pass",
    ],
    emphasis: failing.length > 0 ? "failing" : undefined,
  };
}

const byLevel = (members: readonly SlabMember[], nameOf: (member: SlabMember) => string): string =>
  memberList(members.map((member) => ({ level: member.panel.level, mark: nameOf(member) })));

/** "T8 @ 150, 1050/1700: SG1, SG2" */
function topCell({ name, supports, governing }: SlabGroup, axis: Axis): string | null {
  const along = supports.filter((support) => support.axis === axis);
  const described = ({ bars, reaches }: SlabGroup["supports"][number]): string => {
    const { reach, alternateReach } = lookUp(reaches, name);
    const lengths = [...new Set([reach, alternateReach].map(Math.round))].join("/");
    const extent = governing.slab.kind === "cantilever" ? `${lengths} (to the tip)` : lengths;
    return `${slabBarsName(bars)}, ${extent}${bars.tail > 0 ? `, leg ${bars.tail}` : ""}`;
  };
  const outerLast = along.toSorted((a, b) => Number(!a.beside) - Number(!b.beside));
  const lines = [...groupBy(outerLast, described)].map(
    ([text, alike]) => `${text}: ${markList(alike.map(({ beside }) => beside ?? "no slab"))}`,
  );
  return lines.join("\n") || null;
}

/** Corners that take the same mesh share a line. */
function cornerCell({ members }: SlabGroup): string | null {
  const corners = members.flatMap((member) =>
    member.slab.cornerBars.flatMap((bars, corner) =>
      bars ? [{ member, corner: itemAt(SLAB_CORNERS, corner), mesh: `${slabBarsName(bars)}, ${bars.reach}` }] : [],
    ),
  );
  const lines = [...groupBy(corners, ({ mesh }) => mesh)].map(([mesh, alike]) => {
    const ofMember = groupBy(alike, ({ member }) => member);
    const named = (member: SlabMember): string =>
      `${member.panel.mark} (${lookUp(ofMember, member)
        .map(({ corner }) => corner)
        .join(" ")})`;
    const places = byLevel([...ofMember.keys()], named);
    // Where every level reads the same, the column of panels has named the levels already.
    const isEverywhere = !places.includes("\n") && ofMember.size === members.length;
    return `${mesh} at ${isEverywhere ? places.slice(places.lastIndexOf(": ") + 2) : places}`;
  });
  return lines.join("\n") || null;
}
