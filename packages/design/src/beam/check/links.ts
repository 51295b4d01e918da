import type { Station } from "@sariya/analysis";
import { formatNumber, formatQuantity, greatestBy, groupBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { inward } from "../run.js";
import { UNRECORDED } from "../section.js";
import {
  beamLinksAt,
  beamShearResistance,
  type CutOff,
  compressionBarsAt,
  concreteShear,
  cutOffsInTension,
  designLinkGrade,
  shearSectionAt,
} from "../shear.js";
import { linkArea } from "../steel.js";
import { checkWorst, REMEDY, type ReinforcedSpan } from "./requirement.js";

export function checkLinks(sheet: Sheet, beam: ReinforcedSpan, sections: readonly Station[]): void {
  const { run, span } = beam;
  // A length without links counts as one spacing of the whole span.
  const bare = { dia: 0, legs: 0, spacing: span.length };
  const places = sections.map(({ x }) => ({ x, links: beamLinksAt(beam.links, x) ?? bare }));
  checkWorst(
    sheet,
    { title: "Spacing of links", clause: "IS 456 26.5.1.5-6", unit: "mm", remedy: REMEDY.stiffen },
    [...groupBy(places, ({ links }) => links)].map(([links, within]) => {
      const depthAt = ({ x }: { x: number }): number => shearSectionAt(beam, x).tension.depth;
      const shallowest = greatestBy(within, (place) => -depthAt(place));
      const f_y = designLinkGrade(run.materials, links.dia);
      const inputs = { d: depthAt(shallowest), f_y, A_sv: linkArea(links), b: span.b };
      return { x: shallowest.x, inputs, demand: links.spacing, capacity: is456.beamLinkSpacingLimit(inputs) };
    }),
    ({ inputs: { d, f_y, A_sv, b } }) =>
      `min(0.75 × ${formatNumber(d)}, 300, 0.87 × ${f_y} × ${formatNumber(A_sv)} / (0.4 × ${b}))`,
  );

  const restraining = places
    .map(({ x, links }) => ({ x, links, dias: compressionBarsAt(beam, x).map(({ dia }) => dia) }))
    .filter(({ dias }) => dias.length > 0);
  const rule = { clause: "IS 456 26.5.1.2", unit: "mm", remedy: REMEDY.deepen } as const;
  checkWorst(
    sheet,
    { title: "Spacing of links round compression bars", ...rule },
    restraining.map(({ x, links, dias }) => ({
      x,
      dias,
      demand: links.spacing,
      capacity: is456.beamRestraintSpacing(span.b, Math.min(...dias)),
    })),
    ({ dias }) => `min(${span.b}, 16 × ${Math.min(...dias)}, 300)`,
  );
  checkWorst(
    sheet,
    { title: "Size of links round compression bars", ...rule },
    restraining.map(({ x, links, dias }) => ({
      x,
      demand: is456.beamRestraintDiameter(Math.max(...dias)),
      capacity: links.dia,
      dias,
    })),
    ({ dias }) => `max(${Math.max(...dias)} / 4, 6)`,
  );
  checkCutOffs(sheet, beam);
}

function checkCutOffs(sheet: Sheet, beam: ReinforcedSpan): void {
  const places = cutOffsInTension(beam).map((cutOff) => {
    const { x, shear, tension } = shearSectionAt(beam, cutOff.x);
    const links = beamLinksAt(beam.links, x);
    const resistance = beamShearResistance(UNRECORDED, beam.run.materials, beam.span, tension, links);
    const isWithinShare = shear <= cutOff.shearShare * resistance;
    const share = isWithinShare || !hasSpareLinks(beam, cutOff) ? cutOff.shearShare : 1;
    return { x, demand: shear, capacity: share * resistance, share, tension, links };
  });
  if (places.length === 0) return;
  const worst = greatestBy(places, ({ demand, capacity }) => demand / capacity);
  const { usual, withDoubleSteel } = is456.BEAM_CUT_OFF_SHEAR_SHARE;
  const [limit, part] = { [usual]: ["2/3", "a"], [withDoubleSteel]: ["3/4", "c"] }[worst.share] ?? ["the full", "b"];
  const title = `Shear where bars stop, within ${limit} {V_R}`;
  checkWorst(
    sheet,
    { title, clause: `IS 456 26.2.3.2(${part})`, unit: "N", remedy: REMEDY.deepen },
    [worst],
    ({ tension, links, capacity, share }) => {
      const concrete = concreteShear(UNRECORDED, beam.run.materials.fck, beam.span.b, tension);
      const section = `{A_s} = ${formatNumber(tension.area)}, {d} = ${formatNumber(tension.depth)}, links at ${links?.spacing}`;
      return `${section}; {V_c} = ${formatQuantity(concrete, "kN")}, {V_R} = ${formatQuantity(capacity / share, "kN")}`;
    },
  );
}

/** cl. 26.2.3.2(b): more links than shear needs, along the last three quarters of `d` of the bars. */
function hasSpareLinks(beam: ReinforcedSpan, { x, end, shareStopped }: CutOff): boolean {
  const { materials } = beam.run;
  const { b, clear, hungLoad } = beam.span;
  const d = shearSectionAt(beam, x).tension.depth;
  return [0, 0.25, 0.5, 0.75].every((back) => {
    const at = x + inward(end) * back * d;
    const links = beamLinksAt(beam.links, at);
    if (!links || at < clear[0] || at > clear[1]) return false;
    const { shear, tension } = shearSectionAt(beam, at);
    const f_y = designLinkGrade(materials, links.dia);
    const onLinks =
      Math.max(0, shear - concreteShear(UNRECORDED, materials.fck, b, tension)) + hungLoad * tension.depth;
    const needed = onLinks / is456.beamLinkShear({ f_y, A_sv: 1, d: tension.depth, s_v: 1 });
    return (
      linkArea(links) / links.spacing - needed >= is456.beamCutOffLinks(b, f_y) &&
      links.spacing <= is456.beamCutOffSpacing(d, shareStopped)
    );
  });
}
