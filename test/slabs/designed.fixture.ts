import type { Check } from "@sariya/calc";
import { checkSlab, designSlabs, type SlabDesign, type SlabMember } from "@sariya/design";
import { checksOf } from "../../packages/design/src/slab/governing.js";
import type { ReinforcedSlab } from "../../packages/design/src/slab/slab.js";
import { type AnalysedFloor, analysedFloor, type FloorFile, panelAt } from "./analysed.fixture.js";

export type { FloorFile };

export interface DesignedFloor {
  actions: AnalysedFloor;
  slabs: SlabDesign;
  members: SlabMember[];
  /** The panel that holds a point given in m. */
  at(x: number, y: number): SlabMember;
}

export function designedFloor(file: FloorFile): DesignedFloor {
  const actions = analysedFloor(file);
  const slabs = designSlabs(actions);
  const members = slabs.groups.flatMap((group) => group.members);
  const at = (x: number, y: number): SlabMember => {
    const member = members.find(({ panel }) => panel === panelAt(actions, x, y));
    if (!member) throw new Error(`The panel at ${x}, ${y} is in no group`);
    return member;
  };
  return { actions, slabs, members, at };
}

export const slabChecks = (slab: ReinforcedSlab): Check[] => checksOf((sheet) => checkSlab(sheet, slab));

/** Two-way panels, a corridor, a sunk toilet, a secondary beam and a balcony along part of an edge. */
export const MIXED: FloorFile = {
  x: [3.6, 1.5, 4.2],
  y: [4.5, 3.3],
  beams: [{ from: [1.4, 4.5], to: [1.4, 7.8], size: "230x300" }],
  slabs: [
    { over: "all", use: "residential", thickness: 125 },
    {
      over: [
        [0, 4.5],
        [1.4, 7.8],
      ],
      use: "toilet",
      finish: 3,
      sunk: 150,
      thickness: 110,
    },
    {
      over: [
        [5.1, 0],
        [9.3, 4.5],
      ],
      thickness: 140,
    },
  ],
  cantilevers: [{ from: [5.1, 0], to: [8, 0], width: 1.2, use: "balcony", wall: "parapet", thickness: 160 }],
};
