// Imports the plug-ins that the caller names, and checks their form. This is the only place that runs a user's code.
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { type LoadedPlugin, type Plugin, type PluginOrigin, pluginError, pluginFailure } from "../config/plugin.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { closestMatch } from "../diagnostics/suggest.ts";
import { Reader } from "../workspace/files/reader.ts";
import type { ReadRecord } from "../workspace/files/record.ts";

const SEE_MANUAL = "docs/plugins.md describes plug-ins.";

/** Replacing one of these would change the built-in templates too. */
const BUILT_IN_HELPERS = [
  "if",
  "unless",
  "each",
  "with",
  "lookup",
  "log",
  "helperMissing",
  "blockHelperMissing",
  "code",
];

/** For each key of a plug-in, what is wrong with a value, if anything. */
const FAULT_FINDERS: Record<keyof Plugin, (value: unknown) => string | undefined> = {
  remarkPlugins: listFault,
  rehypePlugins: listFault,
  guidesOnly: (value) => (typeof value === "boolean" ? undefined : "must be true or false"),
  helpers: helpersFault,
};

/** Each is a module's absolute path or a plug-in itself. One that is named twice counts once. */
export async function loadPlugins(named: readonly (string | Plugin)[], record: ReadRecord): Promise<LoadedPlugin[]> {
  const plugins: LoadedPlugin[] = [];
  for (const each of new Set(named)) {
    const origin = typeof each === "string" ? { file: each } : { index: named.indexOf(each) };
    const plugin = typeof each === "string" ? await importDefault(each, record) : each;
    checkPlugin(plugin, origin);
    plugins.push({ ...plugin, origin });
  }
  return plugins;
}

async function importDefault(file: string, record: ReadRecord): Promise<unknown> {
  const reader = new Reader({ readable: [file] }, record);
  if (!reader.isFile(file)) {
    const remedy = "Give --plugin the path of an ES module, not a folder or a package's name.";
    throw new UsageError("There is no such plug-in.", remedy, { file });
  }
  const text = reader.requireText(file, () => {});
  // Node keeps each module by its URL for good. With its content in the URL, a watch gets an edited plug-in anew.
  const url = pathToFileURL(file);
  url.search = createHash("sha256").update(text).digest("hex").slice(0, 16);
  try {
    const module: { default?: unknown } = await import(url.href);
    return module.default;
  } catch (error) {
    // Node does not tell an importer where a module's syntax is wrong.
    const remedy = error instanceof SyntaxError ? "Run the file with node to see where." : undefined;
    throw pluginFailure({ file }, "could not be loaded", error, remedy);
  }
}

function checkPlugin(plugin: unknown, origin: PluginOrigin): asserts plugin is Plugin {
  if (!isObject(plugin)) {
    const example = typeof plugin === "function" ? "{ remarkPlugins: [yourFunction] }" : "{ remarkPlugins: […] }";
    throw pluginError(origin, "has no object as its default export", `Write, for example, export default ${example}.`);
  }
  const finders = new Map(Object.entries(FAULT_FINDERS));
  for (const [key, value] of Object.entries(plugin)) {
    const findFault = finders.get(key);
    if (!findFault) {
      const suggestion = closestMatch(key, finders.keys());
      throw pluginError(
        origin,
        `has the unknown key "${key}"`,
        suggestion ? `Did you mean "${suggestion}"?` : SEE_MANUAL,
      );
    }
    const fault = value === undefined ? undefined : findFault(value);
    if (fault) throw pluginError(origin, `is not valid: "${key}" ${fault}`, SEE_MANUAL);
  }
}

function listFault(list: unknown): string | undefined {
  if (!Array.isArray(list)) return "must be a list";
  const index = list.findIndex((item) => !isPluggable(item));
  return index < 0
    ? undefined
    : `must hold imported functions or [function, options] pairs, and item ${index + 1} is neither`;
}

/** What unified's `use` takes: a function, a function with its options, or a preset. */
function isPluggable(item: unknown): boolean {
  if (Array.isArray(item)) return typeof item[0] === "function";
  return typeof item === "function" || (isObject(item) && "plugins" in item);
}

function helpersFault(helpers: unknown): string | undefined {
  if (!isObject(helpers)) return "must be an object of functions";
  for (const [name, helper] of Object.entries(helpers)) {
    if (typeof helper !== "function") return `has "${name}", which is not a function`;
    if (BUILT_IN_HELPERS.includes(name)) return `has "${name}", which is the name of a built-in helper`;
  }
  return undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
