// The benchmark's command line. docs/performance.md describes the method.
import { availableParallelism, cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { compare } from "./compare.js";
import { generateLibrary } from "./generate.js";
import { inScratchFolder, measure } from "./measure.js";
import { measureShapes, measureSizes } from "./scaling.js";
import { measureSearch } from "./search.js";
import { printTable } from "./table.js";
import { csdoc, findPeer, PEERS } from "./tools.js";
import { measureWatch } from "./watch.js";

const command = new Command("npm run bench --")
  .description("Times csdoc beside the peers that are on the PATH, or that DOXYGEN and DOCFX name.")
  .argument("[paths...]", "what to document (default: a generated library)")
  .addOption(new Option("--peers <names...>", "the peers to run").choices([...Object.keys(PEERS), "none"]))
  .option("--runs <count>", "how often to run each tool", parseCount, 5)
  .option("--docfx-runs <count>", "how often to run DocFX, if not as often", parseCount)
  .option("--types <count>", "the size of the generated library", parseCount, 500)
  .option("--search", "also time keystrokes in each site's search")
  .option("--watch", "also time saves under csdoc watch; each path must be a folder")
  .option("--sizes", "instead, time csdoc on 5,000 and on 50,000 types")
  .option("--shapes", "instead, time csdoc on a huge class, a deep chain and a wide family")
  .parse();
const options = command.opts();

console.log(describeMachine());
if (options.sizes) await measureSizes(options.runs);
if (options.shapes) await measureShapes(options.runs);
// npm runs a script from the package's folder, and says where it was itself run from.
for (const path of command.args) await benchmark(path, resolve(process.env.INIT_CWD ?? "", path));
if (command.args.length === 0 && !options.sizes && !options.shapes) {
  await inScratchFolder((folder) => {
    generateLibrary(folder, options.types);
    return benchmark(`A generated library of ${options.types} types`, folder);
  });
}

async function benchmark(title, path) {
  await compare(title, path, [{ ...csdoc, runs: options.runs }, ...chosenPeers()]);
  if (options.search) await inScratchFolder((folder) => benchmarkSearch(path, folder));
  if (options.watch) await benchmarkWatch(path);
}

function chosenPeers() {
  const keys = (options.peers ?? Object.keys(PEERS)).filter((key) => key !== "none");
  return keys.flatMap((key) => {
    const peer = findPeer(key);
    const runs = (key === "docfx" && options.docfxRuns) || options.runs;
    if (!peer) console.log(`${PEERS[key].name} was not found. Put it on the PATH, or set ${PEERS[key].variable}.`);
    return peer ? [{ ...peer, runs }] : [];
  });
}

async function benchmarkSearch(path, folder) {
  if (measure(csdoc.prepare({ path }), folder, csdoc.expected).failure) return;
  const { load, keystrokes, wall } = await measureSearch(join(folder, "site"));
  printTable(`Search, ${keystrokes} keystrokes`, [
    {
      "First results": `${load.toFixed(0)} ms`,
      "Median keystroke": `${wall.median} ms`,
      "95th percentile": `${wall.p95} ms`,
      Slowest: `${wall.max} ms`,
    },
  ]);
}

async function benchmarkWatch(path) {
  const { page, cold, comment, declaration, newType, globalUsing } = await measureWatch(path, { edits: 0 });
  printTable(`Watch, from a save until ${page} shows it`, [
    {
      "Cold build": `${cold.wall.toFixed(0)} ms`,
      "A comment": `${comment.wall.toFixed(0)} ms`,
      "A declaration": `${declaration.wall.toFixed(0)} ms`,
      "A new type": `${newType.wall.toFixed(0)} ms`,
      "A global using": `${globalUsing.wall.toFixed(0)} ms`,
    },
  ]);
}

function describeMachine() {
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GB`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${process.platform}, Node ${process.version}`;
}

function parseCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above 0.");
  return Number(text);
}
