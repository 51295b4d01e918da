import type { Point } from "@sariya/input";
import { line, textWidth } from "../annotation.js";
import type { Layer, Shape } from "../drawing.js";

/** A rectangle square to the page. */
export interface Bounds {
  low: Point;
  high: Point;
}

export function boundsAround(points: readonly Point[]): Bounds {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { low: { x: Math.min(...xs), y: Math.min(...ys) }, high: { x: Math.max(...xs), y: Math.max(...ys) } };
}

export const middleOf = ({ low, high }: Bounds): Point => ({ x: (low.x + high.x) / 2, y: (low.y + high.y) / 2 });

export const boundsAbout = ({ x, y }: Point, half: Point): Bounds => ({
  low: { x: x - half.x, y: y - half.y },
  high: { x: x + half.x, y: y + half.y },
});

const meet = (a: Bounds, b: Bounds): boolean =>
  a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;

/** One way to write a label. */
export interface Wording {
  lines: string[];
  /** Reads up the page. */
  upright?: boolean;
  /** The centres at which it may stand, best first, given half its width and half its height. */
  places(half: Point): Iterable<Point>;
}

export interface Label {
  /** What it names. If no wording finds room, the first stands further off with a leader to here. */
  target: Point;
  wordings: [Wording, ...Wording[]];
  /** Tried last: a bare mark in its own place misleads less than a full label in another's. */
  briefest?: Wording;
  layer: Layer;
}

const LEADING = 1.26;
const SMALLER = 0.82;
const BOLD_WIDTH = 1.12;

/** Places labels one by one, each clear of all that is drawn or written before it. */
export class Lettering {
  private readonly taken: Bounds[] = [];

  /** `size` is that of the text on paper. */
  constructor(
    readonly scale: number,
    readonly size: number,
  ) {}

  reserve(bounds: Bounds): void {
    this.taken.push(bounds);
  }

  /** Reserves the first of the places that is free. */
  claim(places: Iterable<Point>, half: Point): Point | undefined {
    for (const place of places) {
      const bounds = boundsAbout(place, half);
      if (this.taken.some((other) => meet(bounds, other))) continue;
      this.reserve(bounds);
      return place;
    }
    return undefined;
  }

  write({ target, wordings, briefest, layer }: Label): Shape[] {
    for (const size of [this.size, SMALLER * this.size]) {
      for (const wording of briefest && size < this.size ? [...wordings, briefest] : wordings) {
        const half = this.halfOf(wording, layer, size);
        const at = this.claim(wording.places(half), half);
        if (at) return this.shapesOf(wording, at, layer, size);
      }
    }
    const size = SMALLER * this.size;
    const half = this.halfOf(wordings[0], layer, size);
    for (let radius = 2 * this.scale; ; radius += this.scale) {
      const at = this.claim(ringAbout(target, radius), half);
      if (!at) continue;
      const inside = Math.min(half.x / Math.abs(target.x - at.x), half.y / Math.abs(target.y - at.y), 1);
      const edge = { x: at.x + inside * (target.x - at.x), y: at.y + inside * (target.y - at.y) };
      return [line("dimension", edge, target), ...this.shapesOf(wordings[0], at, layer, size)];
    }
  }

  private halfOf({ lines, upright }: Wording, layer: Layer, size: number): Point {
    const width = Math.max(...lines.map((text) => textWidth(text, size))) * (layer === "failing" ? BOLD_WIDTH : 1);
    const [along, across] = [(width + 0.3 * size) / 2, (lines.length * LEADING * size) / 2];
    return { x: this.scale * (upright ? across : along), y: this.scale * (upright ? along : across) };
  }

  private shapesOf({ lines, upright }: Wording, { x, y }: Point, layer: Layer, size: number): Shape[] {
    return lines.map((text, index) => {
      const down = (index - (lines.length - 1) / 2) * LEADING * size * this.scale;
      const at = upright ? { x: x + down, y } : { x, y: y - down };
      return { kind: "text", layer, text, size, at, angle: upright ? 90 : 0 };
    });
  }
}

const ringAbout = ({ x, y }: Point, radius: number): Point[] =>
  Array.from({ length: 16 }, (_, step) => ({
    x: x + radius * Math.cos((step * Math.PI) / 8),
    y: y + radius * Math.sin((step * Math.PI) / 8),
  }));
