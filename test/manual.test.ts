import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OPTION_LIST } from "../src/config/options.ts";
import { configSchema } from "../src/config/schema.ts";
import { packageFile } from "../src/package-files.ts";
import { attributes } from "./site/page.ts";
import { csdoc } from "./support/cli.ts";
import { filesIn, folderWith } from "./support/folder.ts";
import { brokenLinks } from "./support/links.ts";

const read = (path) => readFileSync(packageFile(path), "utf8");

test("the manual builds without a warning or a broken link, and lists every page in the README's order", () => {
  const out = folderWith();
  const { status, stderr } = csdoc(out, ["build", packageFile("docs"), "--out", out, "--strict", "--quiet"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(brokenLinks(out)).toEqual([]);

  const inReadme = [
    ...read("README.md")
      .split("## The manual")[1]
      .matchAll(/\(docs\/([\w-]+)\.md\)/g),
  ];
  const inSidebar = attributes(filesIn(out)["cli.html"], ".sidebar a", "href");
  expect(inSidebar).toEqual(inReadme.map(([, name]) => `${name}.html`));
});

test("docs/configuration.md names every key", () => {
  const page = read("docs/configuration.md");
  expect(Object.keys(configSchema.entries).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test("docs/library.md names every option that is no key", () => {
  const page = read("docs/library.md");
  expect(OPTION_LIST.filter(({ name, callerOnly }) => callerOnly && !page.includes(`\`${name}\``))).toEqual([]);
});

test("docs/cli.md names every flag, and no other", () => {
  const flagsIn = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, flag]) => flag))].sort();
  const cwd = folderWith();
  const help = ["build", "watch", "check", "diff", "init"].map((command) => csdoc(cwd, [command, "--help"]).stdout);
  expect(flagsIn(read("docs/cli.md"), /`(--[a-z-]+)/g)).toEqual(flagsIn(help.join("\n"), /^ {2}(--[a-z-]+)/gm));
});
