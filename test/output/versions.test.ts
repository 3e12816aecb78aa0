import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { build } from "../../src/index.ts";
import { sortVersions } from "../../src/output/versions.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";
import { brokenLinks } from "../support/links.ts";

const namesIn = (cwd) => JSON.parse(filesIn(join(cwd, "_site"))["versions.json"]).versions.map(({ name }) => name);

test("versions sort newest first, with a release ahead of its previews and names last", () => {
  const sorted = ["v3", "2.10", "2.9.1", "2.9", "2.9.0-rc.10", "2.9.0-rc.2", "2.9-beta", "0.1", "dev", "main"];
  expect(sortVersions(sorted.toReversed())).toEqual(sorted);
});

test("a version is built into its folder, and the others are left alone", async () => {
  const cwd = folderWith({ "A.cs": "public class Old;" });
  await build({ cwd, siteVersion: "1.0" });
  const first = filesIn(join(cwd, "_site/1.0"));
  writeFiles(cwd, { "A.cs": "public class New;" });
  await build({ cwd, siteVersion: "2.0" });
  await build({ cwd, siteVersion: "3.0-beta" });

  expect(filesIn(join(cwd, "_site/1.0"))).toEqual(first);
  expect(namesIn(cwd)).toEqual(["3.0-beta", "2.0", "1.0"]);
  const site = filesIn(join(cwd, "_site"));
  expect(site["index.html"]).toContain("url=2.0/index.html");
  expect(await brokenLinks(join(cwd, "_site"))).toEqual([]);

  const window = {};
  runInNewContext(site["versions.js"] + site["1.0/version-pages.js"], { window });
  expect(window.csdocVersions).toEqual(JSON.parse(site["versions.json"]));
  expect(window.csdocPages["1.0"]).toContain("api/Old.html");
});

test("a version whose folder was removed leaves the list", async () => {
  const cwd = folderWith({ "A.cs": "public class A;" });
  await build({ cwd, siteVersion: "1.0" });
  rmSync(join(cwd, "_site/1.0"), { recursive: true });
  await build({ cwd, siteVersion: "2.0" });
  expect(namesIn(cwd)).toEqual(["2.0"]);
});

test("canonical URLs lead into the version, and a home page at the root is kept", async () => {
  const cwd = folderWith({ "A.cs": "public class A;", "_site/index.html": "mine" });
  await build({ cwd, siteVersion: "1.0", baseUrl: "https://example.org/docs" });
  const site = filesIn(join(cwd, "_site"));
  expect(site["1.0/api/A.html"]).toContain('"https://example.org/docs/1.0/api/A.html"');
  expect(site["404.html"]).toContain('"https://example.org/docs/1.0/index.html"');
  expect(site["index.html"]).toBe("mine");
});

test("a list from a later csdoc is not overwritten", async () => {
  const cwd = folderWith({ "A.cs": "public class A;", "_site/versions.json": '{ "formatVersion": 2 }' });
  await expect(build({ cwd, siteVersion: "1.0" })).rejects.toThrow(/Upgrade csdoc/);
  expect(filesIn(join(cwd, "_site"))["versions.json"]).toBe('{ "formatVersion": 2 }');
});

test("a link cannot stand in for a version's folder", async () => {
  const cwd = folderWith({ "A.cs": "public class A;", "_site/keep": "" });
  symlinkSync(folderWith(), join(cwd, "_site/1.0"), "junction");
  await expect(build({ cwd, siteVersion: "1.0" })).rejects.toThrow(/a link stands/);
});
