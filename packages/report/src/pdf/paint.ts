import { type Colour, eachMark, type Leaf, type Pen } from "../layout/box.js";
import type { Page } from "../layout/pages.js";
import { INK } from "../layout/style.js";
import type { Fonts } from "./fonts.js";

export const POINTS_PER_MM = 72 / 25.4;

/** The lean of a symbol. DejaVu's own oblique is its upright face at this slope. */
const SLANT = 0.19;

/** The reach of a Bézier curve's handles in a quarter circle. */
const KAPPA = 0.5523;

type Text = Leaf & { kind: "text" };

/** To a hundredth of a mm. PDF has no exponents, and no way to write what is not a number. */
function decimal(value: number): number {
  if (!Number.isFinite(value)) throw new RangeError("A mark on the page has no position");
  return Math.round(value * 100) / 100;
}

/** PDF operators, leaving out any setting that is already in force. */
function operators(): { lines: string[]; set(operator: string, operands: string): void } {
  const inForce = new Map<string, string>();
  const lines: string[] = [];
  const set = (operator: string, operands: string): void => {
    if (inForce.get(operator) === operands) return;
    inForce.set(operator, operands);
    lines.push(`${operands} ${operator}`);
  };
  return { lines, set };
}

const rgb = ([red, green, blue]: Colour = INK.black): string => `${red} ${green} ${blue}`;

/** Shapes go down in their order, and all the text over them in one block. */
export function paintPage(pdf: PDFKit.PDFDocument, { marks }: Page, fonts: Fonts): void {
  const [shapes, letters] = [operators(), operators()];
  const toShape: (() => void)[] = [];

  const draw = (outline: string, { width, colour, dashes = [], fill }: Pen): void => {
    if (fill) shapes.set("rg", rgb(fill));
    if (width) {
      shapes.set("w", String(decimal(width)));
      shapes.set("RG", rgb(colour));
      shapes.set("d", `[${dashes.join(" ")}] 0`);
    }
    shapes.lines.push(`${outline} ${width ? (fill ? "B" : "S") : "f"}`);
  };
  const write = (mark: Text, x: number, y: number): void => {
    const { font, angle = 0 } = mark;
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const lean = font.slanted ? SLANT : 0;
    const axes = `${decimal(cos)} ${decimal(-sin)} ${decimal(lean * cos - sin)} ${decimal(-lean * sin - cos)}`;
    let along = 0;
    for (const piece of fonts.piecesOf(mark.text, font.bold === true)) {
      const [startX, startY] = [x + along * cos, y - along * sin];
      if ("file" in piece)
        toShape.push(() => writeShaped(pdf, { ...mark, x: startX, y: startY, text: piece.text }, piece.file));
      else if (piece.codes) {
        letters.set("rg", rgb(font.colour));
        letters.set("Tf", `/${piece.font} ${Math.round(font.size * 1000) / 1000}`);
        letters.lines.push(`${axes} ${decimal(startX)} ${decimal(startY)} Tm <${piece.codes}> Tj`);
      }
      along += piece.width * font.size;
    }
  };

  eachMark(marks, (mark, x, y) => {
    if (mark.kind === "text") write(mark, x, y);
    if (mark.kind === "circle") draw(circle(x, y, mark.radius), mark.pen);
    if (mark.kind === "path") {
      const steps = mark.points.map((at, index) => `${decimal(x + at.x)} ${decimal(y + at.y)} ${index ? "l" : "m"}`);
      draw(`${steps.join(" ")}${mark.closed ? " h" : ""}`, mark.pen);
    }
  });

  fonts.enrol();
  pdf.save().scale(POINTS_PER_MM).lineJoin("round");
  pdf.addContent(`${shapes.lines.join("\n")}\nBT\n${letters.lines.join("\n")}\nET`);
  for (const shape of toShape) shape();
  pdf.restore();
}

function writeShaped(pdf: PDFKit.PDFDocument, { text, font, angle = 0, x, y }: Text, file: string): void {
  const [red, green, blue] = font.colour ?? INK.black;
  pdf.save().rotate(-angle, { origin: [x, y] });
  pdf.fillColor([255 * red, 255 * green, 255 * blue]);
  pdf.font(file).fontSize(font.size).text(text, x, y, { lineBreak: false, baseline: "alphabetic" });
  pdf.restore();
}

function circle(x: number, y: number, radius: number): string {
  const quarters = [0, 1, 2, 3].map((quarter) => {
    const [cos, sin] = [Math.cos((quarter * Math.PI) / 2), Math.sin((quarter * Math.PI) / 2)];
    const at = (u: number, v: number): string =>
      `${decimal(x + radius * (u * cos - v * sin))} ${decimal(y + radius * (u * sin + v * cos))}`;
    return `${at(1, KAPPA)} ${at(KAPPA, 1)} ${at(0, 1)} c`;
  });
  return `${decimal(x + radius)} ${decimal(y)} m ${quarters.join(" ")} h`;
}
