// Makes dist/: the command and the library as bundles, the grammar, the precompiled templates and the themes.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { compileSiteFiles } from "./compile-site-files.js";
import { licencesOf } from "./licences.js";

const GRAMMAR = "grammar/node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm";
const DIAGRAM_LAYOUT = "beautiful-mermaid";

/** Large packages that most builds never use. The command loads each from a file of its own, on first use. */
const SELDOM_NEEDED = [
  "@xmldom/xmldom",
  "chokidar",
  "handlebars",
  "rehype-raw",
  "rehype-remark",
  "remark-stringify",
  "xpath",
  "yaml",
];

/** Node starts CommonJS sooner than an ES module. */
const COMMAND = {
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/csdoc.js",
  format: "cjs",
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: 'const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  supported: { "dynamic-import": false },
  alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
  plugins: [apart([DIAGRAM_LAYOUT, ...SELDOM_NEEDED])],
};

const LIBRARY = {
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  outExtension: { ".js": ".mjs" },
  splitting: true,
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  // The diagram layout is as large as all the rest, so the library and the command share its file.
  plugins: [apart([DIAGRAM_LAYOUT])],
};

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/types", { recursive: true });
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/types/package.json", '{ "type": "module" }\n');
copyFileSync(GRAMMAR, "dist/tree-sitter-c_sharp.wasm");
copyFileSync("node_modules/web-tree-sitter/web-tree-sitter.wasm", "dist/web-tree-sitter.wasm");
await compileSiteFiles();

const inputs = await Promise.all([
  bundle(COMMAND),
  bundle(LIBRARY),
  bundle({ ...packageApart(DIAGRAM_LAYOUT), entryPoints: [DIAGRAM_LAYOUT] }),
  ...SELDOM_NEEDED.map((name) => bundle({ ...packageApart(name), stdin: entryOf(name) })),
]);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf([...inputs.flat(), GRAMMAR]));

/** A plug-in that leaves packages out of a bundle, which then loads them from files beside it. */
function apart(packages) {
  const filter = new RegExp(`^(${packages.join("|")})$`);
  return {
    name: "apart",
    setup: ({ onResolve }) => onResolve({ filter }, ({ path }) => ({ path: `./${fileOf(path)}`, external: true })),
  };
}

/** To an ES module, all of a CommonJS module's exports are its default one. */
function entryOf(name) {
  return {
    contents: `const all = require("${name}"); module.exports = typeof all.default === "function" ? all.default : all;`,
    resolveDir: ".",
  };
}

function packageApart(name) {
  return { outfile: `dist/${fileOf(name)}`, format: "cjs", minify: true };
}

function fileOf(name) {
  return `${name.split("/").at(-1)}.cjs`;
}

/** Gives the files that went in. */
async function bundle(options) {
  const { metafile } = await build({
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    metafile: true,
    logLevel: "warning",
    ...options,
  });
  return Object.keys(metafile.inputs);
}
