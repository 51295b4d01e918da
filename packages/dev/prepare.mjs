// npm runs this after `npm install`, and before it packs or installs from git. pnpm's own install needs no build.
import { shieldFromNpm } from "./workspace.mjs";

const { npm_config_user_agent: agent = "", npm_command: command } = process.env;

if (agent.startsWith("pnpm/") && command !== "pack") shieldFromNpm();
else await import("./build.mjs");
