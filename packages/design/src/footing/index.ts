export { checkFooting } from "./check.js";
export { designFootings, type Footing, type FootingDesign, type FootingGroup } from "./design.js";
export { padOutline } from "./footprint.js";
export {
  isSlopedPad,
  PAD_LEDGE,
  padBarSpacing,
  padEffectiveDepth,
  padTop,
  STEEPEST_PAD_SLOPE,
  starterEmbedment,
} from "./geometry.js";
export type { ColumnBase, FootingInput, Pad, PadBars, PadShape, Starters } from "./pad.js";
export { padPressure } from "./soil.js";
export { BACKFILL_DENSITY, baseFriction } from "./stability.js";
