import type { Actions } from "@sariya/analysis";
import type { KindDesign } from "../outcome.js";

export type SlabDesign = KindDesign<unknown>;

export declare function designSlabs(actions: Actions): SlabDesign;
