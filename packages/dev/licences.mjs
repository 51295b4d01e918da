import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every third-party package that has code in the bundle, from esbuild's account of it. */
export function bundledLicences(root, outputs) {
  const sources = outputs.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(sources.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), "utf8").trim();
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...files.sort().map(read)].join("\n\n");
  });
  return `${notices.sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
