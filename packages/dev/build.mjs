// Bundles the library and the command: node packages/dev/build.mjs [--no-types] [--out FOLDER]
// FOLDER must lie inside the repository, where the bundle can find pdfkit.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import "./ensure.mjs";
import { bundledLicences } from "./licences.mjs";
import { spreadsByAssign, unitsOnDemand } from "./plugins.mjs";
import { manifest, root } from "./workspace.mjs";

const { values: options } = parseArgs({
  options: { "no-types": { type: "boolean" }, out: { type: "string", default: "dist" } },
});
const out = resolve(root, options.out);
const requireInInput = createRequire(join(root, "packages/input/package.json"));
const library = join(root, "packages/pipeline/src/library.ts");

/** How long a command that is already running may still ask for an older build's chunk, in ms. */
const GRACE = 120_000;

const filesUnder = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true })
        .map((name) => join(folder, name))
        .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    : [];

const COMMON = {
  absWorkingDir: root,
  outdir: join(out, "lib"),
  bundle: true,
  platform: "node",
  target: "node20",
  // It starts sooner. The maps are read only under SARIYA_DEBUG.
  minify: true,
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  write: false,
};

async function bundle() {
  const { build } = await import("esbuild");
  const builds = await Promise.all([
    build({
      ...COMMON,
      entryPoints: ["packages/calc/src/unit-sizes.ts"],
      format: "cjs",
      outExtension: { ".js": ".cjs" },
    }),
    build({
      ...COMMON,
      entryPoints: { index: library, cli: "packages/cli/src/bin.ts" },
      chunkNames: "chunk-[hash]",
      splitting: true,
      format: "esm",
      // yaml's build for Node is CommonJS, of which nothing can be left out, and it reads the environment at each token.
      alias: { yaml: join(dirname(requireInInput.resolve("yaml/package.json")), "browser/index.js") },
      // pdfkit reads its own data files at run time.
      external: [...Object.keys(manifest.dependencies), "./unit-sizes.cjs"],
      plugins: [unitsOnDemand, spreadsByAssign],
      define: { SARIYA_VERSION: JSON.stringify(manifest.version) },
      banner: {
        js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
      },
    }),
  ]).catch(() => process.exit(3));
  const outputFiles = builds.flatMap((each) => each.outputFiles);
  // Chunks come first, so that an entry never names one that is not yet there.
  const isChunk = ({ path }) => Number(/chunk-\w+\.js$/.test(path));
  return [
    ...outputFiles.toSorted((a, b) => isChunk(b) - isChunk(a)).map(({ path, contents }) => [path, contents]),
    [
      join(out, "THIRD-PARTY-LICENCES.txt"),
      bundledLicences(
        root,
        builds.flatMap(({ metafile }) => Object.values(metafile.outputs)),
      ),
    ],
  ];
}

/** `../assets/` then names the same files from a package's `src` and from the bundle's `lib`. */
const assets = () =>
  readdirSync(join(root, "packages")).flatMap((name) => {
    const folder = join(root, "packages", name, "assets");
    return filesUnder(folder).map((path) => [join(out, "assets", relative(folder, path)), readFileSync(path)]);
  });

async function types() {
  const { generateDtsBundle } = await import("dts-bundle-generator");
  const [text] = generateDtsBundle([{ filePath: library, output: { noBanner: true, exportReferencedTypes: false } }], {
    preferredConfigPath: join(root, "packages/dev/tsconfig.types.json"),
  });
  return [[join(out, "lib/index.d.ts"), text]];
}

/** By renaming, so that two runs at once never read half a file. */
function put(path, contents) {
  const staged = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(staged, contents, { mode: path.endsWith("cli.js") ? 0o755 : 0o644 });
  renameSync(staged, path);
}

const files = new Map([...assets(), ...(await bundle()), ...(options["no-types"] ? [] : await types())]);
for (const [path, contents] of files) put(path, contents);

// A full build is for packing, and leaves nothing else. A quick one spares the types, and chunks still in use.
const isSpared = (path) =>
  options["no-types"] &&
  (path.endsWith(".d.ts") || Date.now() - statSync(path, { throwIfNoEntry: false })?.mtimeMs < GRACE);
for (const path of ["lib", "assets"].flatMap((folder) => filesUnder(join(out, folder)))) {
  if (!files.has(path) && !isSpared(path)) rmSync(path, { force: true });
}
