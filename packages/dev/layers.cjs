// Data moves down this list once: a package imports only from those before it.
const LAYERS = [
  "calc",
  "codes",
  "input",
  "planning",
  "takedown",
  "analysis",
  "design",
  "schedules",
  "drawings",
  "sheets",
  "report",
  "viewer",
  "pipeline",
  "cli",
];

const PURE = LAYERS.slice(0, LAYERS.indexOf("sheets") + 1);
const TESTS = String.raw`\.(test|fixture)\.ts$`;

const anyOf = (names) => `^packages/(${names.join("|")})/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((name, index) =>
      rule(`${name}-imports-only-earlier-layers`, { path: anyOf([name]) }, { path: anyOf(LAYERS.slice(index + 1)) }),
    ),
    rule("every-package-has-a-layer", { path: "^packages/", pathNot: anyOf([...LAYERS, "dev"]) }, {}),
    rule(
      "only-through-index",
      { path: "^packages/([^/]+)/" },
      { path: "^packages/", pathNot: ["^packages/$1/", String.raw`^packages/[^/]+/src/index\.ts$`] },
    ),
    rule(
      "only-by-package-name",
      { path: "^packages/([^/]+)/" },
      { path: "^packages/", pathNot: "^packages/$1/", dependencyTypes: ["local"] },
    ),
    rule("pure-packages-leave-node-alone", { path: anyOf(PURE), pathNot: TESTS }, { dependencyTypes: ["core"] }),
    rule("product-leaves-tests-alone", { pathNot: TESTS }, { path: TESTS }),
    rule("every-import-resolves", { pathNot: TESTS }, { couldNotResolve: true }),
    rule("every-import-is-declared", { pathNot: TESTS }, { dependencyTypes: ["npm-no-pkg", "npm-unknown"] }),
    rule("no-cycles-at-run-time", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
