// Asks csdoc's own workspace stage which files it documents, so that the peers are given the same ones.
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { inScratchFolder } from "./measure.js";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const STAGES = `
  export { loadSettings } from "./pipeline/load-settings.ts";
  export { Reader } from "./workspace/files/reader.ts";
  export { loadWorkspace } from "./workspace/load-workspace.ts";`;

export async function sourcesOf(path) {
  const { loadSettings, loadWorkspace, Reader } = await loadStages();
  const settings = await loadSettings({ input: path });
  const { projects } = await loadWorkspace({ settings, reader: new Reader(settings), report() {} });
  const targets = projects.filter((project) => project.isDocumented).flatMap((project) => project.targets);
  return [...new Set(targets.flatMap((target) => target.files))].sort();
}

/** The package does not export them, and Node 20 cannot load TypeScript. */
function loadStages() {
  return inScratchFolder(async (folder) => {
    const outfile = join(folder, "stages.cjs");
    await build({
      stdin: { contents: STAGES, resolveDir: SOURCE },
      outfile,
      bundle: true,
      platform: "node",
      mainFields: ["module", "main"],
      define: { "import.meta.url": JSON.stringify(import.meta.url) },
    });
    return createRequire(import.meta.url)(outfile);
  });
}
