import { expect, test } from "vitest";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";

const SOURCES = { "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome {\n\tpublic int Size;\n}\n" };

test("check prints findings and coverage to standard output, and writes nothing", () => {
  const folder = folderWith(SOURCES);
  const { status, stdout } = csdoc(folder, ["check"]);
  expect(stdout).toBe(`Dome.cs(3,13): warning CSD0901: 'Dome.Size' has no summary. Write a <summary>.
    3 | public int Size;
      |            ^

Symbols with a summary:
  (global)  1/2   50.0%
  Total     1/2   50.0%

1 warning.
`);
  expect(status).toBe(0);
  expect(filesIn(folder)).toEqual(SOURCES);
});

test("a failed check exits with 1, and its report is all that is printed", () => {
  const args = ["check", "--min-coverage", "80", "--design-notes", "--report", "json"];
  const { status, stdout } = csdoc(folderWith(SOURCES), args);
  const names = JSON.parse(stdout).findings.map(({ name }) => name);
  expect(names).toEqual(["missing-summary", "public-mutable-field", "low-coverage"]);
  expect(status).toBe(1);
});

test("text counts the notes on undescribed parameters after the first few", () => {
  const methods = [..."ABCDEFG"].map((name) => `/// <summary>Turns.</summary>\npublic void ${name}(int by) { }\n`);
  const folder = folderWith({ "Dome.cs": `/// <summary>A dome.</summary>\npublic class Dome {\n${methods.join("")}}` });
  const { stdout } = csdoc(folder, ["check"]);
  expect(stdout.match(/: note CSD0912/g)).toHaveLength(5);
  expect(stdout).toContain("Not shown: 2 more of note CSD0912 no-params.");
});

test("a written baseline makes a strict check pass", () => {
  const folder = folderWith(SOURCES);
  expect(csdoc(folder, ["check", "--write-baseline"]).stdout).toContain("Findings written to csdoc-baseline.json: 1.");
  expect(csdoc(folder, ["check", "--strict", "--quiet"])).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  ["--report", "xml"],
  ["--min-coverage", "101"],
])("%s %s cannot run", (flag, value) => {
  const { status, stderr } = csdoc(folderWith(SOURCES), ["check", flag, value]);
  expect(stderr).toContain(flag);
  expect(status).toBe(2);
});
