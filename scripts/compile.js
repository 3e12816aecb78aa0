// Makes dist/: the bundled program, its workers, the grammar, the precompiled templates and the themes.
import { copyFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { compileSiteFiles } from "./compile-site-files.js";

const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith("-worker.ts"));

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
copyFileSync("node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm", "dist/tree-sitter-c_sharp.wasm");
copyFileSync("node_modules/web-tree-sitter/web-tree-sitter.wasm", "dist/web-tree-sitter.wasm");

await Promise.all([
  compileSiteFiles(),
  build({
    entryPoints: [
      { in: "src/cli/main.ts", out: "csdoc" },
      ...workers.map((file) => ({ in: `src/${file}`, out: basename(file, ".ts") })),
    ],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    logLevel: "warning",
    // Bundled CommonJS packages call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  }),
]);
