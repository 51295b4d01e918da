import { type OutputFile, type OutputKind, outputFiles } from "./outputs.js";
import { type Results, resultsOf } from "./results/results.js";
import { designOf } from "./stages.js";

// Everything that this file exports is public, and stays so in every later release.
export { Refusal } from "@sariya/input";
export type { OutputFile, OutputKind, Results };

/**
 * Designs the building that a file's text describes. A member that fails is reported in the results.
 * @throws {Refusal} if the file is wrong, or describes what this version cannot design.
 */
export function designBuilding(text: string): Results {
  return resultsOf(designOf(text));
}

/** As `designBuilding`, and also makes the files that the command writes. It writes nothing itself. */
export async function reportBuilding(
  text: string,
  options: { only?: readonly OutputKind[] } = {},
): Promise<{ results: Results; files: OutputFile[] }> {
  const design = designOf(text);
  const results = resultsOf(design);
  return { results, files: await outputFiles(design, results, options.only) };
}
