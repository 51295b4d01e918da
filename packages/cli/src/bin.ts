#!/usr/bin/env node
import { runCommand } from "./command.js";

/** The build puts the package's version here. */
declare const SARIYA_VERSION: string;

if (process.env.SARIYA_DEBUG) process.setSourceMapsEnabled(true);

// A reader that stops early, such as `head`, is no fault of the run.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// `npm run` moves to the repository's root; paths are meant from where the user stands.
const { npm_lifecycle_event: script, npm_package_name: owner, INIT_CWD: typedIn } = process.env;
if (script === "sariya" && owner === "sariya" && typedIn) process.chdir(typedIn);

process.exitCode = await runCommand(process.argv.slice(2), SARIYA_VERSION);
