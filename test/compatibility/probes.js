// Templates that print what they are given, so that view data is seen just as a user's template sees it.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { factsOf } from "./facts.js";
import { pagesIn } from "./site-facts.js";

const FIELDS = "{{#each this}}{{> probe}}{{/each}}";

/** They print each value as `<v KEY LENGTH>`, then its fields or its text, then `</v>`. */
export const VIEW_PROBES = {
  "layout.hbs": `<v {{template}} >${FIELDS}</v>`,
  "redirect.hbs": `<v redirect >${FIELDS}</v>`,
  "versions.hbs": `<v versions >${FIELDS}</v>`,
  "partials/probe.hbs":
    "<v {{@key}} {{this.length}}>{{#each this}}{{> probe}}{{else}}{{#unless this.length}}{{this}}{{/unless}}{{/each}}</v>",
};

/** Facts such as `groups[].members[].id is string`, by template. An empty or false field counts as absent. */
export function viewDataOf(site) {
  const pairs = [];
  for (const [, html] of pagesIn(site)) {
    const open = [];
    for (const [tag, key, length, text] of html.matchAll(/<\/v>|<v (\S*) (\d*)>([^<]*)/g)) {
      if (tag !== "</v>") {
        if (open.length > 0) open.at(-1).hasFields = true;
        open.push({ key, length, text });
        continue;
      }
      const [template, ...keys] = open.map((value) => value.key);
      const type = typeOfProbed(open.pop());
      const path = keys.join(".").replace(/\.\d+/g, "[]");
      if (type) pairs.push([template, `${path} is ${type}`]);
    }
  }
  return factsOf(pairs);
}

/** The type of a leaf. The paths of the leaves imply the lists and objects above them. */
function typeOfProbed({ length, text, hasFields }) {
  if (hasFields) return undefined;
  if (Number(length) > 0) return "string";
  if (text === "true") return "boolean";
  return /^-?\d/.test(text) ? "number" : undefined;
}

/** Wrappers of the built-in partials, which print their name and the fields in their context. */
export function partialProbes(names) {
  const keys = "{{#each this}}{{#if this}} {{@key}}{{/if}}{{/each}}";
  return Object.fromEntries(
    names.map((name) => [`partials/${name}.hbs`, `<!--partial ${name}${keys}-->{{> built-in/${name}}}`]),
  );
}

export function partialCallsOf(site) {
  const calls = pagesIn(site).flatMap(([, html]) => [...html.matchAll(/<!--partial (\S+?)((?: \w+)*)-->/g)]);
  return factsOf(
    calls.flatMap(([, name, keys]) => [
      [name, "is called"],
      ...(keys.match(/\b[a-z]\w*/gi) ?? []).map((key) => [name, `gets ${key}`]),
    ]),
  );
}

export function writeTemplates(folder, templates) {
  for (const [path, text] of Object.entries(templates)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
