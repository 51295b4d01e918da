import { greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { type HungLoad, hungLoadsOf } from "../hangers.js";
import { UNRECORDED } from "../section.js";
import { designLinkGrade } from "../shear.js";
import { linkArea } from "../steel.js";
import { checkWorst, placeOf, REMEDY, type ReinforcedSpan, usage } from "./requirement.js";

/** Hanger links lift the whole reaction, with no help from the links for shear. */
export function checkHangers(sheet: Sheet, beam: ReinforcedSpan): void {
  const loads = hungLoadsOf(beam.span);
  if (loads.length === 0) return;
  const resistance = (on: Sheet, { x, room }: HungLoad): number => {
    const hanger = beam.hangers.find((each) => Math.abs(each.x - x) <= 1);
    if (!hanger) return 0;
    const n = Math.min(hanger.counts[0], room[0]) + Math.min(hanger.counts[1], room[1]);
    const f_y = designLinkGrade(beam.run.materials, hanger.dia);
    return on.step(is456.beamHangerResistance, { n, f_y, A_sv: linkArea(hanger) });
  };
  const worst = greatestBy(loads, (load) => usage(load.force, resistance(UNRECORDED, load)));
  sheet.check({
    title: "Reaction on hanger links",
    clause: "IS 456 40.4(a)",
    kind: "strength",
    demand: worst.force,
    capacity: resistance(sheet, worst),
    unit: "N",
    symbols: ["F_u", "F_R"],
    where: placeOf(worst.x),
    remedy: REMEDY.stiffen,
  });
  checkWorst(
    sheet,
    { title: "Depth of a carried beam", clause: "Detailing", unit: "mm", remedy: REMEDY.carry },
    beam.span.carried
      .filter(({ x }) => loads.some((load) => load.x === x))
      .map(({ x, D }) => ({ x, demand: D, capacity: beam.span.D })),
  );
}
