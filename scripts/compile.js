// Makes dist/: the command and the library as bundles, the grammar, the precompiled templates and the themes.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { compileSiteFiles } from "./compile-site-files.js";
import { licencesOf } from "./licences.js";

const GRAMMAR = "grammar/node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm";
const DIAGRAM_LAYOUT = "beautiful-mermaid";

/** The diagram layout is as large as all the rest and seldom needed, so it is a file that both bundles share. */
const sharedDiagramLayout = {
  name: "shared diagram layout",
  setup({ onResolve }) {
    onResolve({ filter: new RegExp(`^${DIAGRAM_LAYOUT}$`) }, ({ kind }) =>
      kind === "entry-point" ? undefined : { path: `./${DIAGRAM_LAYOUT}.cjs`, external: true },
    );
  },
};

const LIBRARY = {
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  splitting: true,
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
};

/** One function, which src/cli/bundle.ts calls. What is imported lazily still runs only when it is asked for. */
const PROGRAM = {
  entryPoints: ["src/cli/program.ts"],
  outfile: "dist/program.js",
  format: "iife",
  globalName: "program",
  banner: { js: "(function (require, __dirname, bundleUrl) {" },
  footer: { js: "return program; })" },
  // Function names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  define: { "import.meta.url": "bundleUrl" },
  // A script cannot call import(), as the package's ES module does.
  supported: { "dynamic-import": false },
  alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
};

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
copyFileSync(GRAMMAR, "dist/tree-sitter-c_sharp.wasm");
copyFileSync("node_modules/web-tree-sitter/web-tree-sitter.wasm", "dist/web-tree-sitter.wasm");
await compileSiteFiles();

const inputs = await Promise.all([
  bundle(LIBRARY),
  bundle(PROGRAM),
  bundle({ entryPoints: ["src/cli/main.ts"], outfile: "dist/csdoc.js" }),
  bundle({ entryPoints: [DIAGRAM_LAYOUT], outfile: `dist/${DIAGRAM_LAYOUT}.cjs`, format: "cjs", minify: true }),
  bundle({ entryPoints: ["scripts/rehearse.js"], outfile: "dist/rehearse.js" }),
]);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf([...inputs.flat(), GRAMMAR]));
writeFileSync(PROGRAM.outfile, asAscii(readFileSync(PROGRAM.outfile, "utf8")));
execFileSync(process.execPath, ["dist/rehearse.js"], { stdio: "inherit" });
rmSync("dist/rehearse.js");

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
    plugins: [sharedDiagramLayout],
    ...options,
  });
  return Object.keys(metafile.inputs);
}

/** So that it loads without being decoded. esbuild escapes strings and names, but not comments and patterns. */
function asAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
