import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EXIT, reasonOf, Stop } from "./exit.js";

export interface Output {
  /** Within the folder. */
  path: string;
  bytes: Uint8Array;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds files, or was never made.
  }
}

/** All the moves or none: after a failure, those already made are undone. */
function moveAll(moves: readonly (readonly [from: string, to: string])[]): void {
  const done: (typeof moves)[number][] = [];
  try {
    for (const [from, to] of moves) {
      mkdirSync(dirname(to), { recursive: true });
      renameSync(from, to);
      done.push([from, to]);
    }
  } catch (error) {
    // If this fails too, the earlier outputs are still in the staging folder, which must then be kept.
    try {
      for (const [from, to] of done.reverse()) renameSync(to, from);
    } catch (second) {
      throw new Stop(EXIT.fault, `The earlier outputs could not be put back: ${String(second)}`);
    }
    throw error;
  }
}

/** A folder that has an output's name is the user's, so it is never moved. */
function holdsFile(path: string): boolean {
  try {
    return !lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Replaces the outputs of an earlier run with `outputs`, wholly or not at all. `ours` lists every path that any run can
 * write; nothing else in the folder is touched.
 */
export function replaceOutputs(folder: string, outputs: readonly Output[], ours: readonly string[]): void {
  let stage: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    // Inside the folder, so that each move is a rename on one disk.
    stage = mkdtempSync(join(folder, ".sariya-"));
    swapIn(folder, stage, outputs, ours);
  } catch (error) {
    if (error instanceof Stop) throw error;
    if (stage) rmSync(stage, { recursive: true, force: true });
    const { dest, path } = error as NodeJS.ErrnoException & { dest?: string };
    const culprit = [dest, path].find((named) => named && !named.includes(".sariya-")) ?? folder;
    throw new Stop(
      EXIT.fault,
      `${culprit}: cannot be written: ${reasonOf(error)}. Any earlier outputs are as they were.`,
    );
  }
  rmSync(stage, { recursive: true, force: true });
}

/** While a listener is set, Node holds a signal back until synchronous work is done; it is then dropped. */
export function uninterrupted(work: () => void): void {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

function swapIn(folder: string, stage: string, outputs: readonly Output[], ours: readonly string[]): void {
  for (const [index, { bytes }] of outputs.entries()) writeFileSync(join(stage, `new-${index}`), bytes);
  const earlier = ours.filter((path) => holdsFile(join(folder, path)));
  moveAll([
    ...earlier.map((path, index) => [join(folder, path), join(stage, `old-${index}`)] as const),
    ...outputs.map(({ path }, index) => [join(stage, `new-${index}`), join(folder, path)] as const),
  ]);
  for (const inner of new Set(earlier.map(dirname))) if (inner !== ".") removeIfEmpty(join(folder, inner));
}
