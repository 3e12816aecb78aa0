import { expect, test } from "vitest";
import { printJson, printMarkdown, printText } from "../../src/diff/print.ts";
import { diffOf } from "./support.ts";

async function named(before, after) {
  return { old: "v1", new: "v2", ...(await diffOf(before, after)) };
}

const sample = () =>
  named(
    "public class Box { public void Put(int item) { } public void Open() { } }",
    'public class Box { public void Put(int thing) { } [Obsolete("Use Lift.")] public void Open() { } public void Lift() { } }',
  );

test("text gives each change its reason, and ends with the bump", async () => {
  expect(printText(await sample())).toBe(`Breaks source
  changed Box.Put(int)
    The parameter \`item\` is now called \`thing\`. Calls that name the argument no longer compile.
    - public void Put(int item)
    + public void Put(int thing)

Added (safe)
  added Box.Lift()
    + public void Lift()

Newly obsolete (safe)
  obsolete Box.Open()
    It is now obsolete: "Use Lift." It still works, with a warning.

3 changes from 'v1' to 'v2', 1 breaking.
Version bump: major
`);
});

test("text names a symbol once, however much of it changed", async () => {
  const diff = await named(
    "public class Box { public void Put(int a, int b) { } }",
    "public class Box { public void Put(int x, int y) { } }",
  );
  const lines = printText(diff).split("\n");
  expect(lines.slice(1, 6).map((line) => line.trim().split(" ")[0])).toEqual(["changed", "The", "The", "-", "+"]);
});

test("Markdown reads as a release note", async () => {
  expect(printMarkdown(await sample())).toBe(`## API changes

### Breaks source

- \`Box.Put(int)\`: The parameter \`item\` is now called \`thing\`. Calls that name the argument no longer compile.
  - Before: \`public void Put(int item)\`
  - After: \`public void Put(int thing)\`

### Added (safe)

- \`Box.Lift()\`

### Newly obsolete (safe)

- \`Box.Open()\`: It is now obsolete: "Use Lift." It still works, with a warning.

3 changes from \`v1\` to \`v2\`, 1 breaking.

Version bump: **major**
`);
});

test("JSON has a version", async () => {
  const report = JSON.parse(printJson(await sample()));
  expect(report).toMatchObject({ formatVersion: 1, old: "v1", new: "v2", breaking: true, bump: "major" });
  expect(report.changes.map(({ impact }) => impact)).toEqual(["source", "safe", "safe"]);
});

test("a repository's text stays text", async () => {
  const diff = await named(
    'public class Box { public const string Mark = "a"; }',
    'public class Box { [Obsolete("<img src=x>\\n# [a](b) \\u001b[2J")] public const string Mark = "`<b>"; }',
  );
  const markdown = printMarkdown(diff);
  expect(markdown).toContain("\\<img src=x\\> \\# \\[a\\](b)");
  expect(markdown).toContain('After: `` public const string Mark = "`<b>" ``');
  expect(markdown + printText(diff)).not.toContain("\u001b");
});
