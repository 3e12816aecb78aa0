// The generators that are timed. `prepare` sets one up to write `site/` in a folder, and gives its command.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, parse, relative } from "node:path";
import { fileURLToPath } from "node:url";

const CSDOC = fileURLToPath(new URL("../dist/csdoc.js", import.meta.url));

export const csdoc = csdocAt(CSDOC, "csdoc");

/** `script` is the dist/csdoc.js of any checkout. */
export function csdocAt(script, name) {
  return {
    name,
    script,
    expected: "site/index.html",
    prepare: ({ path }) => [process.execPath, script, "build", path, "--out", "site"],
  };
}

export const PEERS = {
  doxygen: { name: "Doxygen", variable: "DOXYGEN", expected: "site/index.html", configure: configureDoxygen },
  docfx: { name: "DocFX", variable: "DOCFX", expected: "site/index.json", configure: configureDocfx },
};

/** A key of `PEERS` as a tool, if its variable names its program or the program is on the PATH. */
export function findPeer(key) {
  const { name, variable, expected, configure } = PEERS[key];
  const program = process.env[variable] ?? key;
  const { status, stdout } = spawnSync(program, ["--version"], { encoding: "utf8" });
  if (status !== 0) return undefined;
  return {
    name: `${name} ${/[\d.]+/.exec(stdout)?.[0]}`,
    expected,
    prepare: ({ sources }, folder) => [program, configure(sources, folder)],
  };
}

function configureDoxygen(sources, folder) {
  const settings = [
    `INPUT = ${sources.map((file) => `"${file}"`).join(" \\\n")}`,
    "HTML_OUTPUT = site",
    "EXTRACT_ALL = YES",
    `NUM_PROC_THREADS = ${Math.min(availableParallelism(), 32)}`,
    "GENERATE_LATEX = NO",
    "HAVE_DOT = NO",
    "QUIET = YES",
  ];
  writeFileSync(join(folder, "Doxyfile"), `${settings.join("\n")}\n`);
  return "Doxyfile";
}

/** DocFX is given source files and not projects, which spares it a restore. */
function configureDocfx(sources, folder) {
  const root = commonFolder(sources);
  const files = sources.map((file) => relative(root, file).replaceAll("\\", "/"));
  const config = {
    metadata: [{ src: [{ src: root, files }], dest: "api", allowCompilationErrors: true, disableGitFeatures: true }],
    build: {
      content: [{ files: ["api/*.yml"] }],
      output: "site",
      template: ["default", "modern"],
      globalMetadata: { _enableSearch: true },
      disableGitFeatures: true,
    },
  };
  writeFileSync(join(folder, "docfx.json"), JSON.stringify(config));
  return "docfx.json";
}

function commonFolder(files) {
  let folder = parse(files[0]).dir;
  while (files.some((file) => relative(folder, file).startsWith(".."))) folder = parse(folder).dir;
  return folder;
}
