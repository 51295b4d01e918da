import { readFileSync } from "node:fs";

export const projectText = (name) =>
  readFileSync(new URL(`../projects/${name}/building.yaml`, import.meta.url), "utf8");

/** A lopsided two-storey house, as data. `place` maps each point of it into the plan; `turned` swaps x for y in sizes. */
export function house(place = (x, y) => [x, y], turned = false) {
  const size = (x, y) => (turned ? `${y}x${x}` : `${x}x${y}`);
  const beam = (from, to, more = {}) => ({ from: place(...from), to: place(...to), size: "230x450", ...more });
  const region = (from, to) => [place(...from), place(...to)];
  const frame = [...[0, 4.4].map((y) => beam([0, y], [8.6, y])), ...[0, 3.2, 8.6].map((x) => beam([x, 0], [x, 4.4]))];
  return {
    format: 1,
    project: { name: "House" },
    materials: { concrete: "M25", steel: "Fe500", exposure: "mild" },
    soil: { bearing: 150, depth: 1.6 },
    levels: [
      { name: "First", at: 3.1, plan: "floor" },
      { name: "Roof", at: 6.1, plan: "roof" },
    ],
    walls: { outer: { thickness: 230 }, parapet: { thickness: 115, height: 1 } },
    columns: [{ at: [0, 3.2, 8.6].flatMap((x) => [0, 4.4].map((y) => place(x, y))), size: size(450, 300) }],
    plans: {
      floor: {
        beams: [
          ...frame,
          { along: "perimeter", wall: "outer" },
          beam([7, 0], [7, 4.4], { size: "230x380", loads: [{ dead: 12, live: 6, at: 1.1 }] }),
        ],
        slabs: [
          { over: "all", use: "residential", finish: 1.2, thickness: 140 },
          { over: region([7, 0], [8.6, 4.4]), live: 3.5 },
        ],
        cantilevers: [
          { from: place(3.6, 0), to: place(7, 0), width: 1.1, use: "balcony", thickness: 150, wall: "parapet" },
        ],
        loads: [{ at: place(1, 4.4), dead: 9, live: 4 }],
      },
      roof: {
        beams: [...frame, { along: "perimeter", wall: "parapet" }],
        slabs: [{ over: "all", use: "roof", finish: 2, thickness: 150 }],
      },
    },
  };
}

/** JSON is YAML too. */
export const textOf = (data) => JSON.stringify(data, null, 1);
