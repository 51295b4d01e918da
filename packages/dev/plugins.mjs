// What the bundle does to start and run sooner. Neither changes what the sources mean.
import { readFile } from "node:fs/promises";

/** mathjs's units are a quarter of the bundle, and most files never write one. `require` can wait until one does. */
export const unitsOnDemand = {
  name: "units-on-demand",
  setup: ({ onLoad }) =>
    onLoad({ filter: /unit-sizes\.ts$/ }, () => ({
      contents: 'export const sizeIn = (unit, inner) => require("./unit-sizes.cjs").sizeIn(unit, inner);',
    })),
};

/** In Node 20 each result of `{ ...a, b }` has a hidden class of its own, which slows all who read it. Object.assign's share one. */
export const spreadsByAssign = {
  name: "spreads-by-assign",
  setup: ({ onLoad, esbuild }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      if (!/\{\s*\.\.\./.test(source)) return undefined;
      const { code } = await esbuild.transform(source, {
        loader: "ts",
        sourcefile: path,
        sourcemap: "inline",
        supported: { "object-rest-spread": false },
      });
      return { contents: code.replace(/__spread(Values|Props)\(/g, "Object.assign("), loader: "js" };
    }),
};
