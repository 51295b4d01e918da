import { setFlagsFromString } from "node:v8";

/** Node 20 optimises so eagerly that a run of a few seconds loses a fifth of its time to it. Later versions lack this flag. */
export function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  setFlagsFromString("--interrupt-budget=600000");
}
