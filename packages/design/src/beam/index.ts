import type { Actions } from "@sariya/analysis";
import type { KindDesign } from "../outcome.js";

export type BeamDesign = KindDesign<unknown>;

export declare function designBeams(actions: Actions): BeamDesign;
