import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { csdoc } from "../support/cli.ts";
import { folderWith } from "../support/folder.ts";

const DOME = { "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome;" };

test.each([
  ["is missing", undefined, /^p\.mjs: error: There is no such plug-in\./],
  [
    "is not JavaScript",
    "export default {",
    /^p\.mjs: error: The plug-in could not be loaded: .* Run the file with node/,
  ],
  ["imports what is not installed", 'import "./gone.mjs";', /^p\.mjs: error: .* could not be loaded: .*gone\.mjs/],
  ["throws as it loads", '\nthrow new Error("No key.");', /^p\.mjs\(2,7\): error: .* could not be loaded: No key\. /],
  ["has only named exports", "export const helpers = {};", /has no object as its default export/],
  ["is itself a remark plug-in", "export default () => {};", /\{ remarkPlugins: \[yourFunction\] \}/],
  ["misspells a key", "export default { remarkPlugin: [] };", /"remarkPlugin"\. Did you mean "remarkPlugins"\?/],
])("a plug-in that %s gets one line and exit 2", (_, text, message) => {
  const cwd = folderWith({ ...DOME, ...(text && { "p.mjs": text }) });
  const { status, stderr } = csdoc(cwd, ["build", "--plugin", "p.mjs"]);
  expect(stderr).toMatch(message);
  expect({ status, lines: stderr.trim().split("\n").length }).toEqual({ status: 2, lines: 1 });
});

test.each([
  [{ remarkPlugins: () => {} }, '"remarkPlugins" must be a list.'],
  [{ rehypePlugins: [() => {}, "rehype-katex"] }, "item 2 is neither."],
  [{ helpers: { upper: "A" } }, '"helpers" has "upper", which is not a function.'],
  [{ helpers: { each() {} } }, "the name of a built-in helper."],
  [{ guidesOnly: "yes" }, 'The plug-in at plugins[1] is not valid: "guidesOnly" must be true or false.'],
  [null, "--plugin must be a path or a plug-in's object."],
])("a caller's malformed plug-in is refused: %j", async (plugin, message) => {
  await expect(loadSettings({ cwd: folderWith(DOME), plugins: [{}, plugin] })).rejects.toThrow(message);
});

test("a config cannot name a plug-in, and the one that it names is not run", () => {
  const cwd = folderWith({
    ...DOME,
    "csdoc.json": '{ "plugins": ["p.mjs"] }',
    "p.mjs": 'import { writeFileSync } from "node:fs"; writeFileSync("ran", ""); export default {};',
  });
  const { status, stderr } = csdoc(cwd, ["build"]);
  expect(stderr).toMatch(/^csdoc\.json\(1,3\): error: "plugins" .* pass --plugin on the command line\.\n$/);
  expect({ status, ran: existsSync(join(cwd, "ran")) }).toEqual({ status: 2, ran: false });
  expect(
    csdoc(cwd, ["build", "--config", join(folderWith({ "c.json": "{}" }), "c.json"), "--plugin", "p.mjs"]).status,
  ).toBe(0);
  expect(existsSync(join(cwd, "ran"))).toBe(true);
});
