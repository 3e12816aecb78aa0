import { expect, test } from "vitest";
import { parseConfigFile } from "../../src/config/config-file.ts";
import { validateOptions } from "../../src/config/validate.ts";

function faultOf(config) {
  try {
    parseConfigFile("csdoc.json", JSON.stringify(config, undefined, 1));
  } catch ({ place, message, remedy }) {
    return `${place.line}: ${message} ${remedy}`;
  }
  return undefined;
}

test.each([
  [{ lang: "german" }, '2: "lang" is not a language tag. Write one such as de, pt-BR or zh-Hans.'],
  [{ messages: { german: {} } }, '3: "messages.german" is not a language tag.'],
  [{ messages: { "page.skip": "Skip" } }, '3: "messages.page.skip" must be grouped by language'],
  [{ messages: { en: { "page.skpi": "" } } }, '4: "messages.en.page.skpi" is not a message. Did you mean "page.skip"?'],
  [{ messages: { en: { "frame.searchSite": "{name}" } } }, "has no placeholder {name}. It has {title}."],
  [{ messages: { en: { "page.skip": { other: "Skip" } } } }, "counts nothing, so it has no plural forms."],
  [{ messages: { en: { "list.typeCount": { one: "A type" } } } }, "must be a text, or plural forms"],
])("%j is refused with its place and a remedy", (config, fault) => {
  expect(faultOf(config)).toContain(fault);
});

test("any message with a count may have plural forms, and may leave a placeholder out", () => {
  expect(faultOf({ messages: { pl: { "facts.more": { one: "jeszcze jeden", other: "{count}" } } } })).toBeUndefined();
});

test("a caller's options are checked too", () => {
  expect(() => validateOptions({ lang: "x" })).toThrow("--lang is not a language tag.");
  expect(() => validateOptions({ messages: { en: { skip: "" } } })).toThrow('"messages.en.skip" is not a message.');
});
