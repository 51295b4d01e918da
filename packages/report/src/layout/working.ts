import {
  type Check,
  customaryUnit,
  expressionText,
  formatQuantity,
  type Given,
  printCheck,
  printStep,
  type Step,
  UNBOUNDED_UTILISATION,
} from "@sariya/calc";
import {
  aligned,
  type Box,
  backed,
  type Font,
  framed,
  heightOf,
  padded,
  raised,
  row,
  rule,
  space,
  stack,
} from "./box.js";
import { asSymbols } from "./markup.js";
import { setExpression } from "./mathematics.js";
import { brokenPhrases, joinedIfItFits, type Phrase, prefixed } from "./phrase.js";
import { FONTS, INK, type Room, RULES } from "./style.js";
import { lineHeight, setLine, setParagraph, widthOf } from "./text.js";

/** The columns of a line of working. The mathematics takes what is left. */
const WIDTH = { margin: 1, title: 43, clause: 21, gutter: 1.5, symbol: 8, verdict: 21 };
const WORKING_AT = WIDTH.margin + WIDTH.title + WIDTH.clause + 2 * WIDTH.gutter;

const TITLE: Font = { size: 2.4 };
const CLAUSE: Font = { ...FONTS.aside, size: 2.05 };
const MATHEMATICS: Font = { size: 2.5 };
const RESULT: Font = { ...MATHEMATICS, bold: true };
const RUN_ON = 4;

/** Wrapped words stand evenly about the baseline of the first line of working, where that line has the height. */
function workingRow(title: string, clause: string, working: Box, { width, measure, once }: Room): Box {
  const beside = (text: string, font: Font, room: number): Box => {
    const words = once(`words ${room} ${text}`, () => setParagraph(text, font, room, measure));
    const extra = heightOf(words) - lineHeight(font);
    return raised(words, Math.max(0, Math.min(extra / 2, working.above - words.above)));
  };
  const gutter = space(WIDTH.gutter);
  const cells = [beside(title, TITLE, WIDTH.title), gutter, beside(clause, CLAUSE, WIDTH.clause), gutter, working];
  const line = padded(aligned(row([space(WIDTH.margin), ...cells]), width), 0.5, 0.35);
  return backed(line, rule(RULES.hair, 0, width, line.below));
}

const symbolCell = (symbol: string, { measure, once }: Room): Box =>
  once(`symbol ${symbol}`, () => aligned(setLine(asSymbols(symbol), MATHEMATICS, measure), WIDTH.symbol, "end"));

export function setStep(step: Step, room: Room): Box {
  const { measure } = room;
  const { numbers, results } = printStep(step);
  const symbol = symbolCell(step.symbol, room);
  const width = room.width - WORKING_AT - symbol.width;
  const equals = setLine(" = ", MATHEMATICS, measure);
  const setting = { font: MATHEMATICS, measure, width: width - RUN_ON - 2 * equals.width };
  const tree = step.formula.tree();
  const isBare = tree.kind === "name" || Object.keys(numbers).length === 0;
  const answers = results.map((text, index) =>
    setLine(text, index === results.length - 1 ? RESULT : MATHEMATICS, measure),
  );
  const parts: Phrase[] = [
    room.once(`formula ${width} ${expressionText(tree)}`, () =>
      joinedIfItFits(prefixed(equals, setExpression(tree, setting)), width),
    ),
    ...(isBare ? [] : [prefixed(equals, setExpression(tree, setting, numbers))]),
    answers.map((answer) => prefixed(equals, answer)),
  ];
  return workingRow(
    step.title,
    step.formula.clause,
    row([symbol, stack(brokenPhrases(parts, width, RUN_ON), 0.4)]),
    room,
  );
}

/** A short reference to a standard stands with the clauses; any other source follows the value. */
export function setGiven({ title, symbol, value, unit, source }: Given, room: Room): Box {
  const { measure } = room;
  const quantity = formatQuantity(value, customaryUnit(unit));
  const stated = row([
    symbolCell(symbol, room),
    setLine(symbol ? " = " : "", MATHEMATICS, measure),
    setLine(quantity, RESULT, measure),
  ]);
  const isClause = /^(IS|SP) /.test(source) && widthOf(source, CLAUSE, measure) <= WIDTH.clause;
  if (isClause) return workingRow(title, source, stated, room);
  const lead = aligned(row([stated, space(3)]), 36);
  const origin = setParagraph(source, FONTS.aside, room.width - WORKING_AT - lead.width, measure);
  return workingRow(title, "", row([lead, origin]), room);
}

/** A narrow failure never prints as 1.00. */
function ratioOf({ utilisation, passes, capacity }: Check): string {
  if (utilisation >= UNBOUNDED_UTILISATION || !(capacity > 0)) return "";
  return (passes ? utilisation : Math.max(utilisation, 1.01)).toFixed(2);
}

function verdictCell(check: Check, { measure }: Room): Box {
  const word = check.passes
    ? aligned(setLine("✓ pass", RESULT, measure), 11, "middle")
    : framed(aligned(setLine("FAIL", { ...RESULT, colour: INK.white }, measure), 11, "middle"), { fill: INK.failing });
  return aligned(row([setLine(ratioOf(check), RESULT, measure), space(1.5), word, space(0.5)]), WIDTH.verdict, "end");
}

export function setCheck(check: Check, room: Room): Box {
  const { measure } = room;
  const { demand, capacity } = printCheck(check);
  const [left, right] = (check.symbols ?? ["", ""]).map((symbol) => (symbol ? `${asSymbols(symbol)} = ` : ""));
  const claim = `${left}${demand}  ${check.passes ? "≤" : ">"}  ${right}${capacity}`;
  const width = room.width - WORKING_AT - WIDTH.verdict;
  const where = check.where ?? "";
  const spare = width - widthOf(claim, MATHEMATICS, measure) - 3;
  const statement =
    widthOf(where, FONTS.aside, measure) <= spare
      ? aligned(row([setLine(claim, MATHEMATICS, measure), space(3), setLine(where, FONTS.aside, measure)]), width)
      : stack([
          setParagraph(claim, MATHEMATICS, width, measure),
          ...(where ? [setParagraph(where, FONTS.aside, width, measure)] : []),
        ]);
  const lines = [row([statement, verdictCell(check, room)])];
  if (!check.passes) lines.push(setParagraph(check.remedy, RESULT, width + WIDTH.verdict - 1, measure));
  const line = workingRow(check.title, check.clause, stack(lines, 0.4), room);
  return framed(
    line,
    check.passes ? { fill: INK.shade } : { ...RULES.heavy, colour: INK.failing, fill: INK.failingShade },
  );
}
