// Installs the workspace with the pinned pnpm, unless it is installed already. Needs only node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { manifest, root, shieldFromNpm } from "./workspace.mjs";

const textOf = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined);

function install() {
  const pnpm = [
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--prod=false",
    "--config.confirmModulesPurge=false",
  ];
  const { status } = spawnSync("npx", ["--yes", manifest.packageManager, ...pnpm], {
    cwd: root,
    // Standard output is the command's own.
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
    // npm hands its own flags down: --force from a git install, --dry-run from a trial pack.
    env: { ...process.env, npm_config_force: "false", npm_config_dry_run: "false", npm_config_global: "false" },
  });
  if (status !== 0) {
    console.error("The packages that Sariya needs could not be installed. Check the network, and run it again.");
    process.exit(3);
  }
}

// npm leaves this file when it installs, and by then it has pruned what pnpm put there.
if (existsSync(join(root, "node_modules/.package-lock.json"))) rmSync(join(root, "node_modules"), { recursive: true });
shieldFromNpm();
if (textOf("node_modules/.pnpm/lock.yaml") !== textOf("pnpm-lock.yaml")) install();
