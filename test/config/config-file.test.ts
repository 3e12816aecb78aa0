import { expect, test } from "vitest";
import { parseConfigFile } from "../../src/config/config-file.ts";

function faultOf(text) {
  try {
    return parseConfigFile("csdoc.json", text);
  } catch ({ place, message }) {
    return `${place.line},${place.column}: ${message}`;
  }
}

test("comments and trailing commas are allowed, and so is an empty file", () => {
  expect(parseConfigFile("", '{ // name\n "title": "Acme", /* none */ "css": [], }')).toEqual({
    title: "Acme",
    css: [],
  });
  expect(parseConfigFile("", "")).toEqual({});
});

test.each([
  ['{\n  "titel": "A"\n}', '2,3: "titel" is not a setting. Did you mean "title"?'],
  [
    '{ "access": "privat" }',
    '1,3: "access" must be one of public, protected, internal, private. Did you mean "private"?',
  ],
  ['{ "include": "src" }', '1,3: "include" must be a list of strings. Correct it or leave it out.'],
  [
    '{ "format": ["html", "jsn"] }',
    '1,22: "format.1" must be one of html, json, markdown, pdf, uses. Did you mean "json"?',
  ],
  ['{ "formatVersion": 2 }', '1,3: "formatVersion" is 2, which this csdoc does not know. Upgrade csdoc.'],
  ['{ "title": "A" "out": "b" }', "1,16: This is not JSON: comma expected. Correct it."],
  ["[]", "1,1: The config must be an object. Write { … }."],
])("%s is refused with its place and a remedy", (text, fault) => {
  expect(faultOf(text)).toBe(fault);
});

test.each([
  { accent: "red; } body { display: none" },
  { links: [{ text: "Home", href: "javascript:alert(1)" }] },
  { siteVersion: "../1.0" },
  { baseUrl: "https://user:secret@example.org/" },
  { allowRead: ["/"] },
  { fetchXrefs: true },
])("%j cannot come from a repository", (config) => {
  expect(() => parseConfigFile("", JSON.stringify(config))).toThrow(Object.keys(config)[0]);
});
