// Each observation gives facts about a csdoc: a release when it is recorded, and today's when it is tested.
// It gets `csdoc`, the library's exports; `root`, the package's folder; and the folders of `inCopy`.
import assert from "node:assert/strict";
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { factsOf, leavesOf, shapeOf, typeOf } from "./facts.js";
import { partialCallsOf, partialProbes, VIEW_PROBES, viewDataOf, writeTemplates } from "./probes.js";
import { pathsIn, readJson, readText } from "./release.js";
import { contentOf, cssVariablesOf, urlsOf } from "./site-facts.js";

export const OBSERVATIONS = {
  async urls({ csdoc, library }) {
    return urlsOf(await buildLibrary(csdoc, library, { format: ["html", "json", "markdown"] }));
  },

  async "docfx-urls"({ csdoc, docfx }) {
    return urlsOf(await buildCleanly(csdoc, { cwd: docfx, input: "docfx.json" }));
  },

  async "docfx-urls-after-init"({ csdoc, docfx, stored }) {
    rmSync(join(docfx, "docfx.json"));
    copyFileSync(join(stored, "csdoc-from-docfx.json"), join(docfx, "csdoc.json"));
    return urlsOf(await buildCleanly(csdoc, { cwd: docfx }));
  },

  async "content-with-released-templates"({ csdoc, library }) {
    return contentOf(await buildLibrary(csdoc, library, { templates: "stored/templates" }));
  },

  async "view-data"({ csdoc, library, docfx }) {
    const templates = writeTemplates(join(library, "probes"), VIEW_PROBES);
    const site = await buildLibrary(csdoc, library, { templates, define: ["CROWD"], siteVersion: "2.0" });
    const docfxSite = await buildCleanly(csdoc, { cwd: docfx, input: "docfx.json", templates });
    return { ...viewDataOf(docfxSite), ...viewDataOf(site) };
  },

  async partials({ csdoc, library, stored }) {
    const templates = writeTemplates(join(library, "probes"), partialProbes(partialNames(stored)));
    return partialCallsOf(await buildLibrary(csdoc, library, { templates }));
  },

  async "css-variables"({ csdoc, library, root }) {
    const manual = manualOf(root);
    const variables = cssVariablesOf(await buildLibrary(csdoc, library));
    return factsOf(variables.filter((name) => manual.includes(`\`${name}\``)).map((name) => ["variables", name]));
  },

  async library({ csdoc, library }) {
    const heard = new Set();
    const observer = { onDiagnostic: () => heard.add("onDiagnostic"), onProgress: () => heard.add("onProgress") };
    const options = { cwd: library, config: "csdoc.json", allowRead: ["../from-docfx"], fetchXrefs: false };
    // This guide's xref is unresolved without its map, which gives a diagnostic to look at.
    const result = await csdoc.build({ ...options, guides: ["charts.md"] }, observer);
    const { api } = await csdoc.readApi(options);
    const gauge = api.find("T:Tides.Gauge");
    const error = await csdoc.build({ cwd: library, access: "nobody" }).catch((thrown) => thrown);
    const types = api.types.filter(api.shows);
    return factsOf([
      ...fieldsOf("exports", csdoc),
      ...shapeOf(result).map((fact) => ["BuildResult", fact]),
      ...[...heard].map((name) => ["Observer", name]),
      ...["assemblies", "namespaces", "types", "shows", "docOf", "find"].map((key) => field("Api", key, api[key])),
      ...types.flatMap((type) => [type, ...type.members]).flatMap((symbol) => fieldsOf(symbol.kind, symbol)),
      ...fieldsOf("DocComment", api.docOf(gauge)),
      ...types.map((type) => ["signatureText", csdoc.signatureText(api, type)]),
      ["plainText", csdoc.plainText(api.docOf(gauge).summary)],
      ["UsageError", `is thrown: ${error instanceof csdoc.UsageError}`],
    ]);
  },

  package({ root }) {
    const { name, bin, exports } = readJson(root, "package.json");
    const schema = leavesOf(readJson(root, "csdoc.schema.json")).filter(([path]) => /\.(type|enum\[\])$/.test(path));
    return factsOf([
      ["name", name],
      ...Object.keys(bin).map((command) => ["bin", command]),
      ...Object.keys(exports).map((path) => ["exports", path]),
      // A key may come to take more types, so only its name and its choices are held.
      ...schema.map(([path, value]) => ["schema", path.endsWith("]") ? `${keyOf(path)} = ${value}` : keyOf(path)]),
    ]);
  },

  rules({ root }) {
    const rows = manualOf(root).matchAll(/^\| (CSD\d+) \| `([\w-]+)`/gm);
    return factsOf([...rows].map(([, code, name]) => [code, name]));
  },
};

export function partialNames(stored) {
  return pathsIn(join(stored, "templates/partials")).map((path) => path.replace(/\.hbs$/, ""));
}

/** Builds, fails on any error or warning, and gives the output folder. */
export async function buildCleanly(csdoc, options) {
  const { diagnostics, out } = await csdoc.build(options);
  const faults = diagnostics.filter(({ rule }) => rule.severity !== "note");
  assert.deepEqual(
    faults.map(({ rule, message }) => `${rule.code}: ${message}`),
    [],
  );
  return options.siteVersion ? join(options.cwd, options.out ?? "_site") : out;
}

function buildLibrary(csdoc, cwd, options = {}) {
  return buildCleanly(csdoc, { cwd, since: "stored/api.json", ...options });
}

function manualOf(root) {
  const pages = pathsIn(join(root, "docs")).filter((path) => path.endsWith(".md"));
  return pages.map((path) => readText(root, "docs", path)).join("\n");
}

function fieldsOf(subject, object) {
  return Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : [field(subject, key, value)]));
}

function field(subject, key, value) {
  return [subject, `${key} is ${typeOf(value)}`];
}

/** `links.href` for the JSON Schema path `properties.links.items.properties.href.type`. */
function keyOf(path) {
  return [...path.matchAll(/properties\.([^.]+)/g)].map(([, key]) => key).join(".");
}
