// Compiles templates/ twice: to plain functions, and for Handlebars, which renders a site that replaces any of them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import Handlebars from "handlebars";
import { compileTemplate } from "./compile-template.js";

/** Those of src/output/html/value-helpers.ts. */
const VALUE_HELPERS = ["code", "wrappable", "levelAttribute"];

const OPTIONS = {
  knownHelpers: Object.fromEntries([...VALUE_HELPERS, "t"].map((name) => [name, true])),
  knownHelpersOnly: true,
};

export function compileTemplates(out) {
  const functions = eachTemplate((source) => compileTemplate(source, VALUE_HELPERS));
  const link = `({ escapeHtml, isEmpty, helpers }) => {\nconst templates = ${functions};\nreturn templates;\n}`;
  writeFileSync(`${out}/template-functions.cjs`, `module.exports = ${link};\n`);
  const specifications = eachTemplate((source) => Handlebars.precompile(source, OPTIONS));
  writeFileSync(`${out}/templates.cjs`, `module.exports = ${specifications};\n`);
}

/** The code of an object that has each template under its path, without the extension. */
function eachTemplate(compile) {
  const entries = readdirSync("templates", { recursive: true })
    .filter((file) => file.endsWith(".hbs"))
    .map((file) => file.replaceAll("\\", "/"))
    .sort()
    .map((file) => `${JSON.stringify(file.replace(/\.hbs$/, ""))}: ${compiled(`templates/${file}`, compile)}`);
  return `{\n${entries.join(",\n")}\n}`;
}

/** Indentation is for those who read the templates. On a large site it would be a fifth of the bytes. */
function compiled(file, compile) {
  try {
    return compile(readFileSync(file, "utf8").replace(/^[ \t]+/gm, ""));
  } catch (cause) {
    throw new Error(`${file}: ${cause.message}`, { cause });
  }
}
