import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../src/package-files.ts";

const SOURCE = packageFile("src");

/** A folder may import from its own row and the rows above. docs/architecture.md has the reasons. */
const LAYERS = [
  ["package-files.ts", "caching", "collections"],
  ["diagnostics", "model", "wording"],
  ["config"],
  ["workspace"],
  ["syntax"],
  ["platform"],
  ["binaries", "binder"],
  ["comments"],
  ["markdown"],
  ["site"],
  ["output"],
  ["checks", "diff", "docfx"],
  ["pipeline"],
  ["watch"],
  ["cli", "index.ts"],
];

const folderOf = (file) => relative(SOURCE, file).split(sep)[0];
const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(folderOf(file)));

const imports = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => join(SOURCE, path))
  .flatMap((file) => {
    const found = readFileSync(file, "utf8").matchAll(/(?:from |import\()"([^"]+)"/g);
    return [...found].map(([, specifier]) => ({ file, specifier, line: `${relative(SOURCE, file)}: ${specifier}` }));
  });

test("data flows one way: no folder imports from a later one", () => {
  const against = imports
    .filter(({ specifier }) => specifier.startsWith("."))
    .filter(({ file, specifier }) => layerOf(file) < 0 || layerOf(join(dirname(file), specifier)) > layerOf(file));
  expect(against.map(({ line }) => line)).toEqual([]);
});

test("only syntax/ knows tree-sitter, and the model does no I/O", () => {
  const strays = imports.filter(
    ({ file, specifier }) =>
      (specifier.includes("tree-sitter") && !specifier.startsWith(".") && folderOf(file) !== "syntax") ||
      (specifier.startsWith("node:") && folderOf(file) === "model"),
  );
  expect(strays.map(({ line }) => line)).toEqual([]);
});
