import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { replaceOutputs } from "./writing.js";

const OURS = ["a.json", "csv/b.csv", "c.pdf"];
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "sariya-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

const write = (text: string, paths: string[]): void =>
  replaceOutputs(
    folder,
    paths.map((path) => ({ path, bytes: Buffer.from(text) })),
    OURS,
  );

const contents = (): Record<string, string> =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => [
      path.replaceAll("\\", "/"),
      statSync(join(folder, path)).isFile() ? readFileSync(join(folder, path), "utf8") : "folder",
    ]),
  );

test("no output of an earlier run stays beside new ones", () => {
  write("old", OURS);
  write("new", ["a.json"]);
  expect(contents()).toEqual({ "a.json": "new" });
});

test("the user's own files stay", () => {
  write("old", OURS);
  for (const path of ["notes.pdf", "csv/rates.csv"]) writeFileSync(join(folder, path), "mine");
  write("new", ["c.pdf"]);
  expect(contents()).toEqual({ "c.pdf": "new", "notes.pdf": "mine", csv: "folder", "csv/rates.csv": "mine" });
});

test("a failure part-way leaves the earlier outputs as they were", () => {
  write("old", ["a.json", "csv/b.csv"]);
  mkdirSync(join(folder, "c.pdf"));
  const before = contents();
  expect(() => write("new", OURS)).toThrow(/c\.pdf: cannot be written/);
  expect(contents()).toEqual(before);
});
