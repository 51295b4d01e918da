import { type Colour, eachMark, type Font, type Leaf, type Pen, type Spot } from "../layout/box.js";
import type { Page } from "../layout/pages.js";
import { INK } from "../layout/style.js";
import type { Fonts } from "./fonts.js";

export const POINTS_PER_MM = 72 / 25.4;

/** The lean of a symbol. DejaVu's own oblique is its upright face at this slope. */
const SLANT = 0.19;

/** The reach of a Bézier curve's handles in a quarter circle. */
const KAPPA = 0.5523;

type Text = Leaf & { kind: "text" };

/** The page is drawn in whole hundredths of a mm, since integers print several times faster than fractions. */
const STEPS_PER_MM = 100;

function steps(mm: number): number {
  if (!Number.isFinite(mm)) throw new RangeError("A mark on the page has no position");
  return Math.round(mm * STEPS_PER_MM) | 0;
}

const rgb = ([red, green, blue]: Colour = INK.black): string => `${red} ${green} ${blue}`;

/** The operators that take up a pen, and the one that ends each of its paths. */
const penOperators = rememberedWeakly(({ width, colour, dashes = [], fill }: Pen) => {
  const stroke = width ? `${steps(width)} w ${rgb(colour)} RG [${dashes.map(steps).join(" ")}] 0 d ` : "";
  return { setting: `${stroke}${fill ? `${rgb(fill)} rg ` : ""}`, paint: width ? (fill ? "B" : "S") : "f" };
});

/** For as long as the key lives, since this outlasts any one document. */
function rememberedWeakly<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    known.set(key, value);
    return value;
  };
}

/** The first four numbers of a text matrix, on a page whose y runs down. */
function textAxes(angle: number, slanted = false): string {
  if (angle === 0) return slanted ? `1 0 ${SLANT} -1` : "1 0 0 -1";
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const lean = slanted ? SLANT : 0;
  return [cos, -sin, lean * cos - sin, -lean * sin - cos].map((value) => value.toFixed(4)).join(" ");
}

/** Shapes go down in their order, and all the text over them in one block. A setting is written only when it changes. */
export function paintPage(pdf: PDFKit.PDFDocument, { marks }: Page, fonts: Fonts): void {
  const shapes: string[] = [];
  const letters: string[] = [];
  const toShape: [Text, file: string][] = [];
  const inForce = { pen: "", face: "", size: 0, colour: undefined as Colour | undefined };

  const draw = (outline: string, pen: Pen): void => {
    const { setting, paint } = penOperators(pen);
    shapes.push(`${setting === inForce.pen ? "" : setting}${outline} ${paint}`);
    inForce.pen = setting;
  };
  const choose = (face: string, { size, colour = INK.black }: Font): void => {
    if (colour !== inForce.colour) letters.push(`${rgb(colour)} rg`);
    if (face !== inForce.face || size !== inForce.size) letters.push(`/${face} ${(size * STEPS_PER_MM).toFixed(1)} Tf`);
    [inForce.face, inForce.size, inForce.colour] = [face, size, colour];
  };
  const write = (mark: Text, startX: number, startY: number): void => {
    const { font, angle = 0 } = mark;
    let [x, y] = [startX, startY];
    for (const piece of fonts.piecesOf(mark.text, font.bold === true)) {
      if ("file" in piece) toShape.push([{ ...mark, x, y, text: piece.text }, piece.file]);
      else if (piece.codes) {
        choose(piece.font, font);
        letters.push(`${textAxes(angle, font.slanted)} ${steps(x)} ${steps(y)} Tm <${piece.codes}> Tj`);
      }
      x += piece.width * font.size * Math.cos((angle * Math.PI) / 180);
      y -= piece.width * font.size * Math.sin((angle * Math.PI) / 180);
    }
  };

  eachMark(marks, (mark, x, y) => {
    if (mark.kind === "text") write(mark, x, y);
    if (mark.kind === "circle") draw(circle(x, y, mark.radius), mark.pen);
    if (mark.kind === "path") draw(polyline(x, y, mark.points) + (mark.closed ? " h" : ""), mark.pen);
  });

  fonts.enrol();
  const scale = (POINTS_PER_MM / STEPS_PER_MM).toFixed(9);
  const content = ["q", `${scale} 0 0 ${scale} 0 0 cm 1 j`, shapes.join("\n"), "BT", letters.join("\n"), "ET Q\n"];
  // As bytes, since pdfkit would copy a string one character at a time.
  pdf.addContent(Buffer.from(content.join("\n"), "latin1") as unknown as string);
  for (const [text, file] of toShape) writeShaped(pdf, text, file);
}

function polyline(x: number, y: number, points: readonly Spot[]): string {
  let outline = "";
  for (const at of points) {
    const spot = `${steps(x + at.x)} ${steps(y + at.y)}`;
    outline += outline ? ` ${spot} l` : `${spot} m`;
  }
  return outline;
}

function writeShaped(pdf: PDFKit.PDFDocument, { text, font, angle = 0, x, y }: Text, file: string): void {
  const [red, green, blue] = font.colour ?? INK.black;
  pdf
    .save()
    .scale(POINTS_PER_MM)
    .rotate(-angle, { origin: [x, y] });
  pdf.fillColor([255 * red, 255 * green, 255 * blue]);
  pdf.font(file).fontSize(font.size).text(text, x, y, { lineBreak: false, baseline: "alphabetic" });
  pdf.restore();
}

function circle(x: number, y: number, radius: number): string {
  const quarters = [0, 1, 2, 3].map((quarter) => {
    const [cos, sin] = [Math.cos((quarter * Math.PI) / 2), Math.sin((quarter * Math.PI) / 2)];
    const at = (u: number, v: number): string =>
      `${steps(x + radius * (u * cos - v * sin))} ${steps(y + radius * (u * sin + v * cos))}`;
    return `${at(1, KAPPA)} ${at(KAPPA, 1)} ${at(0, 1)} c`;
  });
  return `${steps(x + radius)} ${steps(y)} m ${quarters.join(" ")} h`;
}
