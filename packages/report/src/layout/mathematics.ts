import type { Expression } from "@sariya/calc";
import { aligned, type Box, type Font, type Measure, type Pen, path, placed, raised, row, rule, space } from "./box.js";
import { symbolRuns } from "./markup.js";
import { type Fence, type Notation, notationOf, type Sign } from "./notation.js";
import { boxesOf, joined, type Phrase, prefixed, suffixed } from "./phrase.js";
import { setRuns } from "./text.js";

/** Heights as shares of the font size: of a digit, below the baseline, and of a minus sign. */
const TALL = 0.78;
const DEEP = 0.22;
const AXIS = 0.31;

const EXPONENT_SIZE = 0.74;

export interface Setting {
  font: Font;
  measure: Measure;
  /** The widest that a piece may be, if it cannot be broken. */
  width: number;
}

/** With real fractions, unless one is too wide for a line. */
export function setExpression(expression: Expression, setting: Setting, numbers?: Record<string, string>): Phrase {
  const stacked = set(notationOf(expression, { numbers, stacked: true }), setting);
  if (boxesOf(stacked).every(({ width }) => width <= setting.width)) return stacked;
  return set(notationOf(expression, { numbers, stacked: false }), setting);
}

const penOf = ({ size }: Font): Pen => ({ width: 0.06 * size });

function glyphs(text: string, { font, measure }: Setting): Box {
  const { size } = font;
  const marks: Box["marks"] = [{ kind: "text", x: 0, y: 0, text, font }];
  return { width: measure(text, false) * size, above: TALL * size, below: DEEP * size, marks };
}

function set(notation: Notation, setting: Setting): Phrase {
  const { font, measure } = setting;
  switch (notation.kind) {
    case "number":
      return glyphs(notation.text, setting);
    case "symbol": {
      const runs = symbolRuns(notation.name);
      const box = setRuns(runs, font, measure);
      return { ...box, above: TALL * font.size, below: runs.length > 1 ? box.below : DEEP * font.size };
    }
    case "negative":
      return prefixed(glyphs("−", setting), set(notation.inner, setting));
    case "sequence":
      return [set(notation.left, setting), prefixed(signOf(notation.sign, setting), set(notation.right, setting))];
    case "fraction":
      return fraction(joined(set(notation.over, setting)), joined(set(notation.under, setting)), font);
    case "power": {
      const base = set(notation.base, setting);
      const small = { ...setting, font: { ...font, size: font.size * EXPONENT_SIZE } };
      const exponent = raised(joined(set(notation.exponent, small)), joined(base).above - 0.42 * font.size);
      return suffixed(base, row([space(0.05 * font.size), exponent]));
    }
    case "root": {
      const inner = set(notation.inner, setting);
      const whole = root(joined(inner), font);
      return whole.width <= setting.width ? whole : prefixed(glyphs("√", setting), fenced(inner, "round", setting));
    }
    case "fenced": {
      const values = notation.values.map((value) => set(value, setting));
      const last = values.length - 1;
      const list = values.map((value, index) => (index < last ? suffixed(value, glyphs(", ", setting)) : value));
      const phrase = fenced(list, notation.fence, setting);
      return notation.name ? prefixed(glyphs(notation.name, setting), phrase) : phrase;
    }
  }
}

const SIGN_SPACE: Record<Sign, number> = { "+": 0.2, "−": 0.2, "×": 0.1, "/": 0.1, " ": 0.22 };

function signOf(sign: Sign, { font, measure }: Setting): Box {
  const gap = SIGN_SPACE[sign] * font.size;
  if (sign === " ") return space(gap);
  const marks: Box["marks"] = [{ kind: "text", x: gap, y: 0, text: sign, font }];
  return { width: measure(sign, false) * font.size + 2 * gap, above: TALL * font.size, below: DEEP * font.size, marks };
}

function fraction(over: Box, under: Box, font: Font): Box {
  const { size } = font;
  const [margin, clear, axis] = [0.1 * size, 0.1 * size, AXIS * size];
  const width = Math.max(over.width, under.width) + 4 * margin;
  const [rise, drop] = [axis + clear + over.below, under.above + 1.5 * clear - axis];
  return {
    width,
    above: rise + over.above,
    below: drop + under.below,
    marks: [
      placed(aligned(over, width, "middle"), 0, -rise),
      rule(penOf(font), margin, width - margin, -axis),
      placed(aligned(under, width, "middle"), 0, drop),
    ],
  };
}

function root(inner: Box, font: Font): Box {
  const { size } = font;
  const [top, foot] = [-inner.above - 0.12 * size, inner.below - 0.1 * size];
  const width = inner.width + 0.85 * size;
  const sign = path(
    penOf(font),
    { x: 0.05 * size, y: foot - 0.42 * size },
    { x: 0.17 * size, y: foot - 0.5 * size },
    { x: 0.35 * size, y: foot },
    { x: 0.62 * size, y: top },
    { x: width - 0.05 * size, y: top },
  );
  return { width, above: 0.06 * size - top, below: inner.below, marks: [sign, placed(inner, 0.72 * size, 0)] };
}

/** The outline of each opening fence: how far it stands out, at shares of its height from the top. */
const FENCES: Record<Fence, (readonly [out: number, down: number])[]> = {
  round: Array.from({ length: 11 }, (_, step) => [1 - (step / 5 - 1) ** 4 / 2 - (step / 5 - 1) ** 2 / 2, step / 10]),
  abs: [
    [0.5, 0],
    [0.5, 1],
  ],
  ceil: [
    [0, 0],
    [1, 0],
    [1, 1],
  ],
  floor: [
    [1, 0],
    [1, 1],
    [0, 1],
  ],
};

/** Fences are drawn to the height of what they hold; round one line of text, the font's own brackets serve. */
function fenced(inner: Phrase, fence: Fence, setting: Setting): Phrase {
  const { size } = setting.font;
  const { above, below } = joined(inner);
  if (fence === "round" && above + below < 1.5 * size) {
    return suffixed(prefixed(glyphs("(", setting), inner), glyphs(")", setting));
  }
  const side = (direction: 1 | -1): Box => {
    const points = FENCES[fence].map(([out, down]) => ({
      x: size * (0.24 + direction * 0.26 * (0.5 - out)),
      y: down * (above + below) - above,
    }));
    return { width: 0.48 * size, above, below, marks: [path(penOf(setting.font), ...points)] };
  };
  return suffixed(prefixed(side(1), inner), side(-1));
}
