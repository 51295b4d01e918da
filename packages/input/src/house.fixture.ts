import type { Building } from "./building.js";
import { readBuilding } from "./read.js";
import { type Mistake, Refusal } from "./refusal.js";

export const HOUSE = `format: 1
project: { name: House }
materials: { concrete: M25, steel: Fe500 }
soil: { bearing: 200, depth: 1.5 }
grid:
  x: [3.6, 4.2]
  y: { 1: 0, 2: 4.5 }
levels:
  - { name: First, at: 3.45, plan: floor }
  - { name: Roof, at: 6.45, plan: floor }
walls:
  outer: { thickness: 230 }
columns:
  - { at: grid }
  - { at: B/2, size: 300x450, mark: C5 }
plans:
  floor:
    beams:
      - { along: grid, wall: outer }
      - { from: [A/1, 1.5, 0], to: [A/2, 1.5, 0], size: 230x300 }
    slabs:
      - { over: all, use: residential, finish: 1.5 }
    cantilevers:
      - { from: A/1, to: B/1, width: 1.2, use: balcony }
    loads:
      - { at: C5, dead: 20 }
`;

export type Edit = readonly [from: string, to: string];

export const edited = (...edits: Edit[]): string =>
  edits.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The house has no ${from}`);
    return text.replace(from, () => to);
  }, HOUSE);

export const house = (...edits: Edit[]): Building => readBuilding(edited(...edits));

export function mistakesIn(text: string): Mistake[] {
  try {
    readBuilding(text);
    return [];
  } catch (error) {
    if (error instanceof Refusal) return error.mistakes;
    throw error;
  }
}
