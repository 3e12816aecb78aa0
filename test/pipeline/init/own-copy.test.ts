import { join } from "node:path";
import { expect, test } from "vitest";
import { layOutPackages, ownFiles } from "../../../src/pipeline/init/own-copy.ts";
import { folderWith } from "../../support/folder.ts";

const needing = (...names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) });

test("packages are gathered from among another project's, and two versions of one stay apart", () => {
  const modules = folderWith({
    "node_modules/tool/package.json": needing("a", "b"),
    "node_modules/tool/node_modules/b/package.json": needing(),
    "node_modules/a/package.json": needing("b", "@types/a"),
    "node_modules/b/package.json": needing("a"),
    "node_modules/unrelated/package.json": needing(),
  });
  const installed = (path) => join(modules, "node_modules", path);
  expect(Object.fromEntries(layOutPackages(installed("tool")))).toEqual({
    "node_modules/a": installed("a"),
    "node_modules/b": installed("tool/node_modules/b"),
    "node_modules/a/node_modules/b": installed("b"),
  });
});

test("the copy has the licences, and neither types nor the tools that csdoc is developed with", () => {
  const paths = ownFiles().map(({ path }) => path);
  expect(paths).toEqual(expect.arrayContaining(["LICENSE", "node_modules/yaml/LICENSE"]));
  expect(paths.filter((path) => /\.d\.ts$|node_modules\/(vitest|typescript)\//.test(path))).toEqual([]);
});
