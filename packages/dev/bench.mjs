// Times the built command as a user runs it: a new process each time, from its start to its exit.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const RUNS = 7;
const root = fileURLToPath(new URL("../..", import.meta.url));
const out = mkdtempSync(join(tmpdir(), "sariya-bench-"));
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function measure(project, flags) {
  const command = ["--import", REPORT_MEMORY, "dist/lib/cli.js", "design", `projects/${project}/building.yaml`];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [...command, "-o", out, ...flags], {
    cwd: root,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${project} exited with ${status}\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; the median and the range of ${RUNS} runs`,
);
try {
  for (const project of ["project-2", "flats"]) {
    for (const flags of [[], ["--only", "json"]]) {
      const runs = Array.from({ length: RUNS }, () => measure(project, flags));
      const times = runs.map(({ seconds }) => seconds.toFixed(2)).sort((a, b) => a - b);
      const memory = Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0);
      const name = [project, ...flags].join(" ").padEnd(24);
      console.log(`${name}${times[(RUNS - 1) / 2]} s (${times[0]} to ${times.at(-1)}), at most ${memory} MB`);
    }
  }
} finally {
  rmSync(out, { recursive: true });
}
