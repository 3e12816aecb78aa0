// Precompiles templates/ and bundles themes/ into dist/site/.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import Handlebars from "handlebars";

const OUT = "dist/site";
const OPTIONS = { knownHelpers: { code: true }, knownHelpersOnly: true };

export async function compileSiteFiles() {
  mkdirSync(OUT, { recursive: true });
  writeFileSync(`${OUT}/templates.cjs`, precompileTemplates());
  cpSync("themes/paper", `${OUT}/themes/paper`, { recursive: true });
  cpSync("themes/favicon.svg", `${OUT}/favicon.svg`);
  await build({
    entryPoints: [
      { in: "themes/styles/main.css", out: "csdoc" },
      { in: "themes/scripts/main.ts", out: "csdoc" },
    ],
    outdir: OUT,
    bundle: true,
    // Browsers load no module from file:// URLs.
    format: "iife",
    minify: true,
    target: ["chrome123", "firefox128", "safari18"],
    logLevel: "warning",
  });
}

/** For vitest, whose tests run from src/ and render with these files. */
export const setup = compileSiteFiles;

function precompileTemplates() {
  const entries = readdirSync("templates", { recursive: true })
    .filter((file) => file.endsWith(".hbs"))
    .map((file) => file.replaceAll("\\", "/"))
    .sort()
    .map((file) => `${JSON.stringify(file.replace(/\.hbs$/, ""))}: ${precompile(`templates/${file}`)}`);
  return `module.exports = {\n${entries.join(",\n")}\n};\n`;
}

/** Indentation is for those who read the templates. On a large site it would be a fifth of the bytes. */
function precompile(file) {
  try {
    return Handlebars.precompile(readFileSync(file, "utf8").replace(/^[ \t]+/gm, ""), OPTIONS);
  } catch (cause) {
    throw new Error(`${file}: ${cause.message}`, { cause });
  }
}
