// The second promise: what a release stored opens whole. Its configs and baseline are opened by commands.json.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as csdoc from "../../src/index.ts";
import { filesIn } from "../support/folder.ts";
import { factsOf, leavesOf, lostFacts } from "./facts.js";
import { buildCleanly } from "./observations.js";
import { inCopy, readJson, readText, VERSIONS } from "./release.js";

function apiFacts({ symbols, ...header }) {
  const pairsOf = (subject, data) =>
    leavesOf(data).map(([path, value]) => [subject, `${path} = ${JSON.stringify(value)}`]);
  return factsOf([...pairsOf("header", header), ...symbols.flatMap((symbol) => pairsOf(symbol.id, symbol))]);
}

/** The globals that versions.js sets, which the pages of every version read. */
function globalsOf(site) {
  const globals = {};
  runInNewContext(
    readText(site, "versions.js"),
    Object.assign(Object.create(null), { window: globals, self: globals }),
  );
  return globals;
}

describe.each(VERSIONS)("stored by %s", (version) => {
  test("api.json still has every field and value", () =>
    inCopy(version, async ({ library, stored }) => {
      const out = await buildCleanly(csdoc, { cwd: library, define: ["PREVIOUS"], format: ["json"] });
      expect(lostFacts(apiFacts(readJson(stored, "api.json")), apiFacts(readJson(out, "api.json")))).toEqual([]);
    }));

  test("a build over a site replaces its pages, removes the stale ones and keeps the user's files", () =>
    inCopy(version, async ({ library, stored }) => {
      const out = join(stored, "site/1.0");
      const stale = join(out, "api/Tides.Survey.Sounding.html");
      writeFileSync(join(out, "CNAME"), "example.org");
      expect(existsSync(stale)).toBe(true);
      await buildCleanly(csdoc, { cwd: library, out, exclude: ["**/Survey.cs"], title: "Rebuilt" });
      expect(existsSync(stale)).toBe(false);
      expect(readText(out, "index.html")).toContain("Rebuilt");
      expect(readText(out, "CNAME")).toBe("example.org");
    }));

  test("a new version joins a versioned site, and leaves the old one as it was", () =>
    inCopy(version, async ({ library, stored }) => {
      const site = join(stored, "site");
      const before = { files: filesIn(join(site, "1.0")), script: globalsOf(site) };
      await buildCleanly(csdoc, { cwd: library, out: "stored/site", siteVersion: "2.0" });
      expect(filesIn(join(site, "1.0"))).toEqual(before.files);
      expect(readJson(site, "versions.json")).toMatchObject({ versions: [{ name: "2.0" }, { name: "1.0" }] });
      expect(readText(site, "index.html")).toContain("url=2.0/");
      expect(leavesOf(before.script)).not.toEqual([]);
      expect(leavesOf(globalsOf(site))).toEqual(expect.arrayContaining(leavesOf(before.script)));
    }));
});
