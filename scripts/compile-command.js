// Bundles the command. Node takes long to find and load hundreds of small modules, so csdoc's own code and the
// packages that every build loads are inlined. Any other package is imported from node_modules when it is needed.
import { relative, sep } from "node:path";
import { build } from "esbuild";

/** As csdoc's source names them. Their subpaths and their own dependencies are inlined with them. */
const INLINED = [
  "@rgrove/parse-xml",
  "commander",
  "dequal",
  "fastest-levenshtein",
  "hast-util-to-string",
  "highlight.js",
  "ignore",
  "picocolors",
  "picomatch",
  "rehype-sanitize",
  "rehype-stringify",
  "remark-gfm",
  "remark-parse",
  "remark-rehype",
  "unified",
  "unist-util-visit",
  "valibot",
  "vfile",
];

/** Inlined CommonJS packages call require() for Node's own modules, and an ES module has none. */
const DEFINE_REQUIRE =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

/** Writes dist/csdoc.js and a chunk in dist/command/ for each `import()`. Gives the paths of the files that went in. */
export async function compileCommand() {
  const { metafile } = await build({
    entryPoints: { csdoc: "src/cli/main.ts" },
    outdir: "dist",
    chunkNames: "command/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    mainFields: ["module", "main"],
    banner: { js: DEFINE_REQUIRE },
    plugins: [{ name: "external-packages", setup: ({ onResolve }) => onResolve({ filter: /^[@\w]/ }, resolvePackage) }],
    sourcemap: true,
    sourcesContent: false,
    metafile: true,
    logLevel: "warning",
  });
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
}

function resolvePackage({ path, importer, kind }) {
  if (kind === "entry-point" || isInPackage(importer) || isInlined(path)) return undefined;
  return { external: true };
}

/** The checkout itself may lie inside a node_modules folder. */
function isInPackage(file) {
  return relative(".", file).split(sep).includes("node_modules");
}

function isInlined(specifier) {
  return INLINED.some((name) => specifier === name || specifier.startsWith(`${name}/`));
}
