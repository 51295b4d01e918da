import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Without a lock file of its own, `npm install` starts from node_modules, takes pnpm's links for local projects, and
 * resolves the development tools of every one of them, for minutes. An empty lock file, which git ignores, makes it
 * start from package.json instead.
 */
export function shieldFromNpm() {
  const lock = join(root, "package-lock.json");
  if (!existsSync(lock)) writeFileSync(lock, `${JSON.stringify({ lockfileVersion: 3, packages: { "": {} } })}\n`);
}
