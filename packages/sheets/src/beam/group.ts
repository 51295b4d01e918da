import type { Actions } from "@sariya/analysis";
import { type Check, clamp, formatQuantity, greatestBy, itemAt, lookUp, Sheet, type Table } from "@sariya/calc";
import { type BeamGroup, type BeamMember, beamSeverity, checkBeam } from "@sariya/design";
import { beamElevation, beamSection } from "@sariya/drawings";
import type { Block, DocumentSection } from "../document.js";
import { forcesTable } from "./forces.js";
import { failuresTable, membersTable, spansTable } from "./tables.js";

/** More spans than this would be too small to read across a page. */
const SPANS_DRAWN = 3;

/** The group's worst span in full; then its run, and the other runs, in a line each. */
export function groupSection(actions: Actions, group: BeamGroup): DocumentSection {
  const member = group.governing;
  const { run, beam, steel, spans } = member;
  const index = spans.indexOf(greatestBy(spans, beamSeverity));
  const { id, mark, b, D, length, clear } = itemAt(run.spans, index);
  const sheet = Sheet.recording();
  const findings = checkBeam(sheet, beam, steel, index);

  const first = clamp(index - 1, 0, Math.max(0, spans.length - SPANS_DRAWN));
  const sections = [clear[0], Math.round(length / 2), clear[1]].map((x) => beamSection(member, index, x));
  const tables = [spansTable(member), membersTable(group), failuresTable(group, id)];
  const blocks: Block[] = [
    { kind: "note", text: introduction(member, index) },
    { kind: "figures", drawings: [beamElevation(member, first, Math.min(first + SPANS_DRAWN, spans.length) - 1)] },
    { kind: "figures", drawings: sections },
    { kind: "table", table: forcesTable(lookUp(actions.spans, id), mark, findings) },
    ...sheet.entries.filter((entry) => entry.kind !== "check" || !isMetRule(entry.check)),
    { kind: "table", table: rulesTable(sheet.checks.filter(isMetRule)) },
    ...tables.flatMap((table): Block[] => (table.rows.length > 0 ? [{ kind: "table", table }] : [])),
  ];
  const others = group.members.length - 1;
  return {
    title: `${group.name}: ${run.name}, ${run.level}, ${b} × ${D}${others > 0 ? `, and ${others} more` : ""}`,
    blocks,
  };
}

function introduction({ run, beam }: BeamMember, index: number): string {
  const { mark, length, clear, b, D, flange } = itemAt(run.spans, index);
  const { fck, fy, cover } = beam.materials;
  const shape = flange ? `${flange.shape} beam` : "rectangular";
  const spans = `${formatQuantity(length, "m")} between centres and ${formatQuantity(clear[1] - clear[0], "m")} clear`;
  return `${mark} governs: ${b} × ${D}, ${shape}, ${spans}; M${fck}, Fe${fy}, cover ${cover} mm. x runs from the centre of its first support.`;
}

/** A rule that is met needs only a row of a table; a broken one is set out in full, with its remedy. */
const isMetRule = ({ kind, passes }: Check): boolean => kind === "rule" && passes;

/** Two rules to a row. */
function rulesTable(checks: readonly Check[]): Table {
  const cellsOf = (check?: Check): string[] => {
    if (!check) return ["", "", ""];
    const unit = check.unit === "N" ? "kN" : check.unit;
    const [demand] = formatQuantity(check.demand, unit).split(" ");
    return [check.title, check.clause.replace("IS 456 ", ""), `${demand} ≤ ${formatQuantity(check.capacity, unit)}`];
  };
  const half = Math.ceil(checks.length / 2);
  const columns = [{ heading: "Rule" }, { heading: "IS 456" }, { heading: "Met" }];
  return {
    title: "Rules met, each at its worst place",
    columns: [...columns, ...columns],
    rows: checks.slice(0, half).map((check, row) => ({ cells: [...cellsOf(check), ...cellsOf(checks[half + row])] })),
  };
}
