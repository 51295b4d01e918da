import { type Design, padOutline } from "@sariya/design";
import type { Point } from "@sariya/input";

/** Every pad as it lies in plan. */
export function footingOutlines({
  footings,
}: Pick<Design, "footings">): { mark: string; group: string; outline: Point[] }[] {
  return footings.groups.flatMap(({ name, members }) =>
    members.map(({ mark, at, angle, pad }) => ({
      mark,
      group: name,
      outline: padOutline({ at, angle, size: pad.size }),
    })),
  );
}
