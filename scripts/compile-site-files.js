// Compiles templates/ and bundles themes/ into dist/site/.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import postcss from "postcss";
import { compileTemplates } from "./compile-templates.js";

const OUT = "dist/site";

export const BOOTSTRAP = "node_modules/bootstrap/dist/css/bootstrap.min.css";
export const ICONS = "node_modules/bootstrap-icons/bootstrap-icons.svg";

/** The classes that mean the same in an author's HTML as in csdoc's. */
const SHARED_CLASS = /^\.(alert|hljs|mermaid$|sr-only$)/;

export async function compileSiteFiles() {
  mkdirSync(OUT, { recursive: true });
  compileTemplates(OUT);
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
  writeFileSync(`${OUT}/csdoc.css`, withoutAuthored(readFileSync(`${OUT}/csdoc.css`, "utf8")));
  cpSync("themes/bootstrap", `${OUT}/bootstrap`, { recursive: true });
  cpSync(BOOTSTRAP, `${OUT}/bootstrap/bootstrap.css`);
  writeFileSync(`${OUT}/bootstrap/icons.svg.gz`, gzipSync(readFileSync(ICONS)));
}

/** Makes each class pass over the elements that authors wrote, which src/markdown/authored.ts marks. */
function withoutAuthored(css) {
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    rule.selector = rule.selector.replace(/\[[^\]]*\]|\.[a-z][\w-]*/g, (part) =>
      part.startsWith("[") || SHARED_CLASS.test(part) ? part : `${part}:where(:not([data-authored]))`,
    );
  });
  return root.toString();
}

/** For vitest, whose tests run from src/ and render with these files. */
export const setup = compileSiteFiles;
