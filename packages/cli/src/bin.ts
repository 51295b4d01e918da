#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { runCommand } from "./command.js";

/** The build puts the package's version here. */
declare const SARIYA_VERSION: string;

// Node 20 optimises so eagerly that a run of a second or two loses more by it than it gains. Later ones lack the flag.
if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=600000");

// A reader that stops early, such as `head`, is no fault of the run.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// `npm run` moves to the repository's root; paths are meant from where the user stands.
const { npm_lifecycle_event: script, npm_package_name: owner, INIT_CWD: typedIn } = process.env;
if (script === "sariya" && owner === "sariya" && typedIn) process.chdir(typedIn);

process.exitCode = await runCommand(process.argv.slice(2), SARIYA_VERSION);
