import { greatestBy, groupBy, itemAt, remembered } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { FrameCase } from "../frame/working.js";
import { type LiftInFrame, momentAt } from "./forces.js";
import { frameName, type Joint } from "./joints.js";

/** A pattern for each frame that bends a lift. */
export interface Arrangement {
  purpose: string;
  patterns: ReadonlyMap<Joint, FrameCase>;
}

/** An arrangement, and whether it is tried with the other floors at their heaviest, and at their lightest. */
export interface Trial extends Arrangement {
  others: Record<"loaded" | "light", boolean>;
}

type End = "top" | "bottom";

const otherEnd = (end: End): End => (end === "top" ? "bottom" : "top");

/** The arrangements that can govern, each once. The first gives the greatest moments, about both axes together. */
export function arrangementsFor({ stretches }: LiftInFrame, minimumDead: number): Trial[] {
  const ends = Object.values(stretches).flatMap(({ joints }) =>
    (["top", "bottom"] as const).flatMap((end) => {
      const joint = joints[end];
      return joint ? [{ end, joint, opposite: joints[otherEnd(end)] }] : [];
    }),
  );
  type Site = (typeof ends)[number];

  const moment = (end: End, joint: Joint, pattern: FrameCase): number =>
    minimumDead * momentAt(end, joint, joint.analysis.cases.dead) +
    is456.GRAVITY_FACTOR * momentAt(end, joint, pattern);
  const best = (joint: Joint, value: (pattern: FrameCase) => number): FrameCase =>
    greatestBy(joint.analysis.cases.patterns, (pattern) => Math.round(value(pattern)));
  const greatestAt = (end: End) =>
    remembered((joint: Joint) => best(joint, (pattern) => Math.abs(moment(end, joint, pattern))));
  const greatests = { top: greatestAt("top"), bottom: greatestAt("bottom") };
  const greatest = ({ end, joint }: Pick<Site, "end" | "joint">): FrameCase => greatests[end](joint);
  const heaviest = ({ joint }: Site): FrameCase => best(joint, ({ reactions }) => itemAt(reactions, joint.support));
  const lightest = ({ joint }: Site): FrameCase => best(joint, ({ reactions }) => -itemAt(reactions, joint.support));
  const alongWith = (leading: End) => (site: Site) => {
    if (site.end === leading || !site.opposite) return greatest(site);
    const sense = Math.sign(moment(leading, site.opposite, greatest({ end: leading, joint: site.opposite })));
    return best(site.joint, (pattern) => sense * moment(site.end, site.joint, pattern));
  };

  const choices: [string, (site: Site) => FrameCase][] = [
    ["greatest moments", greatest],
    ["nearest to single curvature, from the top", alongWith("top")],
    ["nearest to single curvature, from the foot", alongWith("bottom")],
    ["greatest reaction", (site) => (site.end === "top" ? heaviest(site) : greatest(site))],
  ];
  const arranged = ([purpose, choose]: (typeof choices)[number]): Arrangement => ({
    purpose,
    patterns: new Map(ends.map((site) => [site.joint, choose(site)])),
  });
  const heavy = choices.map(arranged);
  const light = arranged(["least reaction", (site) => (site.end === "top" ? lightest(site) : greatest(site))]);
  // An arrangement that repeats an earlier one is that one.
  const firsts = groupBy([...heavy, light], ({ patterns }) => [...patterns.values()].map(({ name }) => name).join());
  const all = [...firsts.values()].map((same) => ({
    ...itemAt(same, 0),
    others: {
      loaded: same.some((each) => each !== light),
      light: same.some((each) => each === light || each === heavy[0]),
    },
  }));
  return ends.length === 0 ? [] : all;
}

export const describe = ({ purpose, patterns }: Arrangement): string =>
  `${purpose}: ${[...patterns].map(([{ analysis }, { name }]) => `${name} of ${frameName(analysis)}`).join(", ")}`;
