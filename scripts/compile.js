// Makes dist/: the bundled program, its workers, the grammar, the precompiled templates and the themes.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { compileSiteFiles } from "./compile-site-files.js";
import { licencesOf } from "./licences.js";

const GRAMMAR = "grammar/node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm";
const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith("-worker.ts"));

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
copyFileSync(GRAMMAR, "dist/tree-sitter-c_sharp.wasm");
copyFileSync("node_modules/web-tree-sitter/web-tree-sitter.wasm", "dist/web-tree-sitter.wasm");

const [, { metafile }] = await Promise.all([
  compileSiteFiles(),
  build({
    entryPoints: [
      { in: "src/cli/main.ts", out: "csdoc" },
      { in: "src/index.ts", out: "index" },
      ...workers.map((file) => ({ in: `src/${file}`, out: basename(file, ".ts") })),
    ],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    metafile: true,
    logLevel: "warning",
    // Bundled CommonJS packages call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  }),
]);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf([...Object.keys(metafile.inputs), GRAMMAR]));
