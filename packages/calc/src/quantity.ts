import { sizeIn } from "./unit-sizes.js";
import { fromUnit } from "./units.js";

export type Dimension = "length" | "force" | "line load" | "pressure" | "density";

/** The units in which plain numbers are written. */
const DIMENSION_OF = {
  mm: "length",
  m: "length",
  kN: "force",
  "kN/m": "line load",
  "kN/m2": "pressure",
  "N/mm2": "pressure",
  "kN/m3": "density",
} as const satisfies Record<string, Dimension>;

export type PlainUnit = keyof typeof DIMENSION_OF;

export const dimensionOf = (unit: PlainUnit): Dimension => DIMENSION_OF[unit];

const INNER_UNIT: Record<Dimension, string> = {
  length: "mm",
  force: "N",
  "line load": "N/mm",
  pressure: "N/mm^2",
  density: "N/mm^3",
};

// Only these spellings reach mathjs, which would read `mPa` as millipascals and `ton` as 907 kg.
const spellings = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([unit, words]) => words.split(" ").map((word) => [word, unit] as const)));

const LENGTHS = spellings({
  mm: "mm millimetre millimetres millimeter millimeters",
  cm: "cm",
  m: "m metre metres meter meters mtr",
  inch: `in inch inches "`,
  ft: "ft foot feet '",
});

/** A mass stands for its weight. */
const FORCES = spellings({
  N: "n",
  kN: "kn",
  kgf: "kg kgf",
  "tonne * kgf / kg": "t tf tonne tonnes",
  lbf: "lb lbs lbf",
  kip: "kip kips",
});

const SHORT_FORMS = spellings({
  "n/m2": "pa",
  "kn/m2": "kpa",
  "n/mm2": "mpa",
  "lb/ft2": "psf",
  "lb/in2": "psi",
  "kip/ft2": "ksf",
  "kip/in2": "ksi",
  "lb/ft": "plf",
  "lb/ft3": "pcf",
});

const DIMENSION_BY_POWER: Record<string, Dimension> = { "": "line load", 2: "pressure", 3: "density" };

function parseUnit(written: string): { expression: string; dimension: Dimension } | undefined {
  const word = written
    .replace(/[\s.^]/g, "")
    .replace(/\/(sq|cu)(\w+)$/, (_, power, length) => `/${length}${power === "sq" ? 2 : 3}`);
  const length = LENGTHS.get(word);
  if (length) return { expression: length, dimension: "length" };

  const [, above = "", below, power = ""] =
    /^([a-z]+)(?:\/([a-z]+)([23]?))?$/.exec(SHORT_FORMS.get(word) ?? word) ?? [];
  const force = FORCES.get(above);
  if (force && below === undefined) return { expression: force, dimension: "force" };
  const per = LENGTHS.get(below ?? "");
  const dimension = DIMENSION_BY_POWER[power];
  return force && per && dimension ? { expression: `${force} / ${per}^${power || 1}`, dimension } : undefined;
}

/** Lower case, with the signs of a word processor as a keyboard's. */
const keyed = (text: string): string =>
  text
    .replace(/[”“″]|''|’’/g, '"')
    .replace(/[’‘′]/g, "'")
    .replace(/[−–]/g, "-")
    .replace(/[¼½¾]/g, " $&")
    .normalize("NFKC")
    .replaceAll("⁄", "/")
    .replace(/\s+/g, " ")
    .toLowerCase()
    .trim();

const NUMBER_AND_UNIT = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?(\D.*)?$/;
const FEET = String.raw`(\d+) ?(?:'|ft|feet|foot)[ -]*`;
const INCHES = String.raw`(?=\d)(\d+(?:\.\d+)?(?![\d/]))?[ -]?(?:(\d+)/(\d+))? ?(?:"|in|inch|inches)`;
const FEET_AND_INCHES = new RegExp(`^(-)?(?:${FEET})?${INCHES}$`);

/** `12'-6"`, `12 ft 6 in` or `4 1/2"` as a number of inches. */
function asInches(text: string): string | undefined {
  const match = FEET_AND_INCHES.exec(text);
  if (!match) return undefined;
  const [, minus = "", feet, inches = 0, numerator = 0, denominator = 1] = match;
  if (feet !== undefined && Number(inches) >= 12) return undefined;
  return `${minus}${12 * Number(feet ?? 0) + Number(inches) + Number(numerator) / Number(denominator)} in`;
}

export interface Quantity {
  /** In N and mm. */
  value: number;
  dimension: Dimension;
}

/** Without the last bits that a conversion leaves: 4.35 m is 4350 mm, not 4349.999999999999. */
export const tidied = (value: number): number => Number(value.toPrecision(12)) + 0;

/** A finite number in decimal notation, and nothing else. */
export function parseNumber(text: string): number | undefined {
  const [, digits, unit] = NUMBER_AND_UNIT.exec(keyed(text)) ?? [];
  return unit === undefined && Number.isFinite(Number(digits)) ? Number(digits) + 0 : undefined;
}

/** A finite number with the unit that it carries, or else in `plainUnit`. Undefined if the text is neither. */
export function parseQuantity(text: string, plainUnit: PlainUnit): Quantity | undefined {
  const typed = keyed(text);
  const [, digits, written] = NUMBER_AND_UNIT.exec(asInches(typed) ?? typed) ?? [];
  const unit = written === undefined ? undefined : parseUnit(written);
  if (written !== undefined && !unit) return undefined;
  const value = unit
    ? Number(digits) * sizeIn(unit.expression, INNER_UNIT[unit.dimension])
    : fromUnit(Number(digits), plainUnit);
  if (!Number.isFinite(value)) return undefined;
  return { value: tidied(value), dimension: unit?.dimension ?? dimensionOf(plainUnit) };
}
