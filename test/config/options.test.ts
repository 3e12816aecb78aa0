import { resolve } from "node:path";
import { expect, test } from "vitest";
import { applyConfig } from "../../src/config/apply.ts";
import { parseConfigFile } from "../../src/config/config-file.ts";
import { defaultSettings } from "../../src/config/defaults.ts";
import { OPTION_LIST } from "../../src/config/options.ts";
import { validateOptions } from "../../src/config/validate.ts";

const root = resolve("/repo");

test("every default is a value that its option takes", () => {
  const defaults = Object.fromEntries(OPTION_LIST.map((option) => [option.name, option.default]));
  expect(validateOptions(defaults)).toEqual(defaults);
});

test("no two runs share a default list", () => {
  defaultSettings(root).define.push("A");
  expect(defaultSettings(root).define).toEqual([]);
});

test("paths become absolute, and names and URLs stay as they are", () => {
  const applied = (config) => applyConfig(defaultSettings(root), config, resolve(root, "site"));
  expect(applied({ theme: "classic", since: "v1.0", xrefMaps: ["https://a.example/x.yml", "x.yml"] })).toMatchObject({
    theme: "classic",
    since: "v1.0",
    xrefMaps: ["https://a.example/x.yml", resolve(root, "site/x.yml")],
  });
  expect(applied({ theme: ".\\mine", since: "api.json" })).toMatchObject({
    theme: resolve(root, "site/mine"),
    since: resolve(root, "site/api.json"),
  });
});

test("a record adds to the earlier one, and a list replaces it", () => {
  const configured = applyConfig(defaultSettings(root), { properties: { A: "1", B: "1" }, define: ["A"] }, root);
  const { properties, define } = applyConfig(configured, { properties: { B: "2" }, define: ["B"] }, root);
  expect({ properties, define }).toEqual({ properties: { A: "1", B: "2" }, define: ["B"] });
});

test("a config that sets what only the caller may is told the flag", () => {
  expect(() => parseConfigFile("csdoc.json", '{ "allowRead": ["/"] }')).toThrow(/"allowRead" .* pass --allow-read on/);
});

test.each([
  [{ baseUrl: "here" }, "--base-url must be a URL"],
  [{ properties: { A: 1 } }, "--property must be a string."],
  [{ logo: 1 }, '"logo" must be a string.'],
  [{ allowReed: [] }, '"allowReed" is not a setting. Did you mean "allowRead"?'],
])("a wrong option is called by its flag, or else by its key: %j", (options, message) => {
  expect(() => validateOptions(options)).toThrow(message);
});
