import type { Station } from "@sariya/analysis";
import { clamp, formatNumber, greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { linkGrade } from "@sariya/input";
import { spacedBars } from "../../notation.js";
import { UNRECORDED } from "../section.js";
import { beamLinksAt, beamShearResistance, criticalShearSection, shearSectionAt } from "../shear.js";
import { linkArea } from "../steel.js";
import type { CriticalSection } from "./index.js";
import { placeOf, REMEDY, type ReinforcedSpan, usage } from "./requirement.js";

/** Links between a face and its critical section are held to the shear at that section. */
export function checkShear(sheet: Sheet, beam: ReinforcedSpan, sections: readonly Station[]): CriticalSection {
  const { materials } = beam.run;
  const { b, forcesAt } = beam.span;
  const [first, last] = [criticalShearSection(beam, 0), criticalShearSection(beam, 1)];
  const places = sections.map(({ x }) => ({
    section: shearSectionAt(beam, clamp(x, first, last)),
    links: beamLinksAt(beam.links, x),
  }));
  const { section, links } = greatestBy(places, (place) =>
    usage(place.section.shear, beamShearResistance(UNRECORDED, materials, b, place.section.tension, place.links)),
  );
  const { x, shear, tension } = section;

  sheet.heading(`Shear at ${placeOf(x)}`);
  if (sheet.records) {
    const bars = `{A_s} = ${formatNumber(tension.area)} mm², {d} = ${formatNumber(tension.depth)} mm`;
    const named = links && spacedBars(links.dia, links.spacing, linkGrade(materials, links.dia));
    const legs = links ? `${named}, ${links.legs} legs: {A_sv} = ${formatNumber(linkArea(links))} mm²` : "none";
    sheet.note(`Tension bars that run on past the section: ${bars}. Links: ${legs}.`);
  }
  const check = sheet.check({
    title: "Shear",
    clause: "IS 456 40.4, 22.6.2",
    kind: "strength",
    demand: shear,
    capacity: beamShearResistance(sheet, materials, b, tension, links),
    unit: "N",
    symbols: ["V_u", "V_R"],
    where: placeOf(x, forcesAt(x).under.shear),
    remedy: REMEDY.deepen,
  });
  checkCrushing(sheet, beam, sections);
  checkTorsion(sheet, beam);
  return { x, check };
}

/** Right up to the faces. */
function checkCrushing(sheet: Sheet, beam: ReinforcedSpan, sections: readonly Station[]): void {
  const { x, shear, tension } = greatestBy(
    sections.map((section) => shearSectionAt(beam, section.x)),
    (section) => section.shear / section.tension.depth,
  );
  sheet.check({
    title: "Greatest shear stress",
    clause: "IS 456 40.2.3, Table 20",
    kind: "strength",
    demand: sheet.step(is456.shearStress, { V_u: shear, b: beam.span.b, d: tension.depth }),
    capacity: is456.greatestShearStress(beam.run.materials.fck),
    unit: "N/mm2",
    symbols: ["tau_v", "tau_c_max"],
    where: placeOf(x, beam.span.forcesAt(x).under.shear),
    remedy: REMEDY.deepen,
  });
}

function checkTorsion(sheet: Sheet, { span }: ReinforcedSpan): void {
  const { x, torsion } = greatestBy(span.stations, (station) => Math.abs(station.torsion));
  if (torsion === 0) return;
  sheet.check({
    title: "Torsion, which this version does not design for",
    clause: "IS 456 41",
    kind: "strength",
    demand: Math.abs(torsion),
    capacity: 0,
    unit: "N mm",
    where: placeOf(x),
    remedy: "Frame the floor so that this beam is not twisted, or design it by hand.",
  });
}
