import type { Block } from "@sariya/sheets";
import { aligned, type Box, backed, frame, hung, type Mark, padded, row, rule, space, upright } from "./box.js";
import { setFigures } from "./figure.js";
import { type Strip, together } from "./flow.js";
import { FONTS, type Room, RULES } from "./style.js";
import { setTable } from "./table.js";
import { setLine, setLines, setParagraph } from "./text.js";
import { setCheck, setGiven, setStep } from "./working.js";

const BULLET_INDENT = 4;
const NOTICE_PADDING = 3;

const strips = (boxes: readonly Box[]): Strip[] => boxes.map((box) => ({ box }));

export function setBlock(block: Block, room: Room): Strip[] {
  const { width, measure } = room;
  switch (block.kind) {
    case "heading": {
      const words = padded(setParagraph(block.text, FONTS.heading, width, measure), 0, 0.3);
      const box = backed(words, rule(RULES.hair, 0, width, words.below));
      return [{ box, before: 2.4, opens: 8 }];
    }
    case "note":
      return together(strips(setLines(block.text, FONTS.body, width, measure)), 2, 0.9, 0.9);
    case "given":
      return [{ box: setGiven(block.given, room) }];
    case "step":
      return [{ box: setStep(block.step, room) }];
    case "check":
      return [{ box: setCheck(block.check, room) }];
    case "table":
      return setTable(block.table, room);
    case "figures":
      return setFigures(block.drawings, room);
    case "list":
      return block.items.flatMap((item) => setItem(item, room));
    case "notice":
      return setNotice(block.text, room);
    case "signatures":
      return [{ box: setSignatures(block.roles, room), before: 8, after: 3 }];
  }
}

function setItem(text: string, { width, measure }: Room): Strip[] {
  const bullet = aligned(setLine("•", FONTS.body, measure), BULLET_INDENT, "middle");
  const lines = setLines(text, FONTS.body, width - BULLET_INDENT, measure);
  return together(
    strips(lines.map((line, index) => row([index === 0 ? bullet : space(BULLET_INDENT), line]))),
    2,
    0.8,
    0.8,
  );
}

/** Each line carries its own part of the border, so that even a very long notice can run over a page. */
function setNotice(text: string, { width, measure }: Room): Strip[] {
  const lines = setLines(text, FONTS.notice, width - 2 * NOTICE_PADDING, measure).map((line, index, all) => {
    const [isFirst, isLast] = [index === 0, index === all.length - 1];
    const box = padded(row([space(NOTICE_PADDING), line]), isFirst ? 2 : 0.2, isLast ? 1.8 : 0.2);
    const sides = [0, width].map((x) => upright(RULES.heavy, x, -box.above, box.below));
    const ends = [...(isFirst ? [-box.above] : []), ...(isLast ? [box.below] : [])];
    return backed(box, ...sides, ...ends.map((y) => rule(RULES.heavy, 0, width, y)));
  });
  return together(strips(lines), 6, 3, 3);
}

const SIGNATURE_FIELDS = [
  { label: "Name", height: 10 },
  { label: "Registration number", height: 10 },
  { label: "Signature, seal and date", height: 26 },
];

function setSignatures(roles: readonly string[], { width, measure }: Room): Box {
  const gap = 6;
  const each = (width - gap * (roles.length - 1)) / roles.length;
  const marks: Mark[] = [];
  let y = 0;
  roles.forEach((role, index) => {
    const x = index * (each + gap);
    marks.push(hung(setLine(role, FONTS.heading, measure), x, 0));
    y = 4.5;
    for (const { label, height } of SIGNATURE_FIELDS) {
      marks.push(frame(RULES.thin, x, y, each, height), hung(setLine(label, FONTS.aside, measure), x + 1.2, y + 0.7));
      y += height;
    }
  });
  return { width, above: 0, below: y, marks };
}
