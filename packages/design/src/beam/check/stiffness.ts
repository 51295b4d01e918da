import type { Station } from "@sariya/analysis";
import { formatNumber, greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { beamBendingAt, greatestDepth, type PlacedSpan } from "../placed.js";
import { ENDS, endsRun, supportAt } from "../run.js";
import { beamSteelRequired, bentSection } from "../section.js";
import { checkWorst, placeOf, REMEDY } from "./requirement.js";

/** The end of a run counts as continuous if it holds this share of the span's moment. */
const RESTRAINING_SHARE = 0.5;

const SUPPORT_CONDITIONS = ["simply supported", "continuous at one end: the mean", "continuous"];

/** cl. 23.2.1, from the steel at the greatest sagging moment. A span that never sags has no such check. */
export function checkStiffness(sheet: Sheet, beam: PlacedSpan, sections: readonly Station[]): void {
  const { run, index, span } = beam;
  const { x, sagging } = greatestBy(sections, (section) => section.sagging);
  if (sagging === 0) return;
  const { tension, compression } = beamBendingAt(beam, x, "sagging");
  const section = bentSection(run.materials, span, "sagging", x);
  const [b, d] = [section.flange?.width ?? span.b, tension.depth];
  const held = ENDS.filter(
    (end) => !endsRun(run, index, end) || span.forcesAt(end * span.length).hogging >= RESTRAINING_SHARE * sagging,
  ).length;
  const { simple, continuous } = is456.BASIC_SPAN_RATIO;

  sheet.heading(`Deflection, from the bars at ${placeOf(x)}`);
  const r_0 = sheet.given({
    title: `Basic ratio, ${SUPPORT_CONDITIONS[held]}`,
    symbol: "r_0",
    value: simple + ((continuous - simple) * held) / 2,
    unit: "",
    source: "IS 456 23.2.1(a)",
  });
  const A_st_req = beamSteelRequired(section, sagging, d, compression.depth, sheet).tension;
  const f_s = sheet.step(is456.serviceStress, { f_y: section.fy, A_st_req, A_st: tension.area });
  const p_t = sheet.step(is456.beamSteelPercentage, { A_s: tension.area, b, d });
  const k_t = sheet.step(is456.tensionSteelFactor, { f_s, p_t });
  const p_c = sheet.step(
    is456.beamSteelPercentage,
    { A_s: compression.area, b, d },
    { title: "Percentage of compression steel", symbol: "p_c" },
  );
  const k_c = sheet.step(is456.compressionSteelFactor, { p_c });
  const k_f = section.flange ? sheet.step(is456.flangeFactor, { b_w: span.b, b_f: b }) : 1;
  const k_L = is456.longSpanFactor({ L: span.length }) < 1 ? sheet.step(is456.longSpanFactor, { L: span.length }) : 1;
  sheet.check({
    title: "Span over effective depth",
    clause: "IS 456 23.2.1",
    kind: "strength",
    capacity: sheet.step(is456.beamAllowedSpanRatio, { r_0, k_L, k_t, k_c, k_f }),
    demand: sheet.step(is456.beamSpanRatio, { L: span.length, d }),
    unit: "",
    symbols: ["r", "r_max"],
    remedy: REMEDY.stiffen,
  });
}

export function checkProportions(sheet: Sheet, { run, index, span }: PlacedSpan): void {
  const clearSpan = span.clear[1] - span.clear[0];
  const longest = is456.beamUnrestrainedLength({ b: span.b, d: greatestDepth(run, span) });
  checkWorst(
    sheet,
    { title: "Length without lateral restraint", clause: "IS 456 23.3", unit: "mm", remedy: REMEDY.widen },
    span.flange ? [] : [{ demand: clearSpan, capacity: longest }],
    () => `min(60 × ${span.b}, 250 × ${span.b}² / ${greatestDepth(run, span)})`,
  );
  checkWorst(
    sheet,
    { title: "Width at a column", clause: "Detailing", unit: "mm", remedy: REMEDY.fitColumn },
    ENDS.flatMap((end) => {
      const { width: along, breadth: across } = supportAt(run, index, end);
      if (across === undefined || across >= span.b) return [];
      return {
        x: span.clear[end],
        along,
        across,
        demand: span.b,
        capacity: is456.beamGreatestWidth({ along, across }),
      };
    }),
    ({ along, across }) => `${across} + 2 min(${across}, 0.75 × ${along})`,
  );
  const ratio = is456.DEEP_BEAM_RATIO[run.spans.length > 1 ? "continuous" : "simple"];
  const effective = is456.deepBeamSpan({ L: span.length, L_clear: clearSpan });
  checkWorst(
    sheet,
    {
      title: "Least span that is not a deep beam",
      clause: "IS 456 29.1",
      unit: "mm",
      remedy: `Give this span a depth of ${Math.floor(effective / ratio)} mm or less, and sink no slab beside it deeper than that: deep beams are not designed.`,
    },
    [{ demand: ratio * span.D, capacity: effective }],
    () => `${ratio} × ${span.D} against min(${formatNumber(span.length)}, 1.15 × ${formatNumber(clearSpan)})`,
  );
}
