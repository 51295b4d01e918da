export { checkSlab, slabBarsName } from "./check.js";
export { designSlabs, type SlabDesign, type SlabGroup, type SlabMember } from "./design.js";
export { type PlacedSlabBars, slabBarsOf, slabShearOn } from "./placed.js";
export {
  CORNER_NAMES as SLAB_CORNERS,
  EDGE_NAMES as SLAB_EDGES,
  type ReinforcedSlab,
  type ReinforcedStrip,
  type SlabBars,
  type SlabTopBars,
} from "./slab.js";
