import { dirname, join } from "node:path";
import { OUTPUT_PATHS, type OutputKind, Refusal, reportBuilding } from "@sariya/pipeline";
import { tuneForShortRun } from "./engine.js";
import { EXIT, type ExitCode, Stop } from "./exit.js";
import { describeMistakes } from "./mistakes.js";
import { readText } from "./reading.js";
import { summary } from "./summary.js";
import { replaceOutputs, uninterrupted } from "./writing.js";

export async function design(file: string, { out, only }: { out?: string; only?: OutputKind[] }): Promise<ExitCode> {
  tuneForShortRun();
  const text = readText(file);
  const { results, files } = await reportBuilding(text, { only }).catch((error: unknown) => {
    throw error instanceof Refusal ? new Stop(EXIT.refused, describeMistakes(file, text, error.mistakes)) : error;
  });
  const folder = out ?? join(dirname(file), "out");
  const told = summary(
    results,
    folder,
    files.map(({ path }) => path),
  );
  uninterrupted(() => replaceOutputs(folder, files, Object.values(OUTPUT_PATHS).flat()));
  console.log(told);
  return results.status === "pass" ? EXIT.passes : EXIT.fails;
}
