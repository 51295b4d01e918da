import type { Actions } from "@sariya/analysis";
import { frameLoading, frameMoments, frameShears, PAGE_WIDTH } from "@sariya/drawings";
import type { Structure } from "@sariya/planning";
import type { Block, Chapter, DocumentSection } from "../document.js";
import { tables } from "../listing.js";
import { distributionTable } from "./distribution.js";
import { loadsTable } from "./loads.js";
import { type PrintedFrame, printedFrames } from "./printed.js";
import { casesTable, redistributionTables } from "./results.js";
import { stiffnessTable } from "./stiffness.js";

/** A run of no more spans than this has its diagrams side by side, and a pattern distributed beside its dead load. */
const SHORT_RUN = 3;

const CONVENTIONS = [
  "A frame is one run of beams with the columns above and below it. Spans run towards +x or +y, and distances are from the centre of a span's first support.",
];

export function framesChapter(actions: Actions): Chapter {
  const sections = printedFrames(actions).map((frame) => frameSection(frame, actions.loads.structure));
  return {
    title: "Frames",
    sections: [{ title: "How to read a frame", blocks: [{ kind: "list", items: CONVENTIONS }] }, ...sections],
  };
}

function frameSection(frame: PrintedFrame, _structure: Structure): DocumentSection {
  const { run, spans, supportNames } = frame;
  const isShort = spans.length <= SHORT_RUN;
  const width = isShort ? PAGE_WIDTH / 2 - 4 : PAGE_WIDTH;
  const blocks: Block[] = [
    { kind: "figures", drawings: [frameLoading(frame, supportNames, width)] },
    ...tables(
      loadsTable(frame),
      stiffnessTable(frame),
      distributionTable(frame, frame.cases.slice(0, isShort ? 2 : 1)),
      casesTable(frame),
      ...redistributionTables(frame),
    ),
    { kind: "figures", drawings: [frameMoments(run, spans, width), frameShears(run, spans, width)] },
  ];
  return { title: `${run.level}: ${run.name}`, blocks };
}
