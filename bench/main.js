// The benchmark's command line. docs/performance.md describes the method.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { compare } from "./compare.js";
import { generateLibrary } from "./generate.js";
import { inScratchFolder, measure } from "./measure.js";
import { measureShapes, measureSizes } from "./scaling.js";
import { measureSearch } from "./search.js";
import { printTable } from "./table.js";
import { csdoc, csdocAt, findPeer, PEERS } from "./tools.js";
import { measureWatch } from "./watch.js";

const command = new Command("npm run bench --")
  .description("Times csdoc beside the peers that are on the PATH, or that DOXYGEN and DOCFX name.")
  .argument("[paths...]", "what to document (default: a generated library)")
  .addOption(new Option("--peers <names...>", "the peers to run").choices([...Object.keys(PEERS), "none"]))
  .option("--node <path>", "the Node to run on")
  .option("--beside <path>", "also time another csdoc, given by its dist/csdoc.js")
  .option("--runs <count>", "how often to run each tool", parseCount, 5)
  .option("--docfx-runs <count>", "how often to run DocFX, if not as often", parseCount)
  .option("--types <count>", "the size of the generated library", parseCount, 500)
  .option("--search", "also time keystrokes in each site's search")
  .option("--watch", "also time saves under csdoc watch; each path must be a folder")
  .option("--sizes", "instead, time csdoc on ten times the types, the broken crefs and the guides")
  .option("--shapes", "instead, time csdoc on a huge class, a deep chain and a wide family")
  .parse();
const options = command.opts();

// npm runs a script from the package's folder, and says where it was itself run from.
const typedPath = (path) => resolve(process.env.INIT_CWD ?? "", path);

if (options.node && !process.env.CSDOC_BENCH_NODE) {
  const env = { ...process.env, CSDOC_BENCH_NODE: "chosen" };
  const { status, error } = spawnSync(typedPath(options.node), process.argv.slice(1), { env, stdio: "inherit" });
  if (error) command.error(`Cannot start ${options.node}: ${error.message}`);
  process.exit(status ?? 1);
}
const versions = [csdoc, ...(options.beside ? [csdocAt(typedPath(options.beside), "The other csdoc")] : [])];

console.log(describeMachine());
if (options.sizes) await measureSizes(options.runs);
if (options.shapes) await measureShapes(options.runs);
for (const path of command.args) await benchmark(path, typedPath(path));
if (command.args.length === 0 && !options.sizes && !options.shapes) {
  await inScratchFolder((folder) => {
    generateLibrary(folder, options.types);
    return benchmark(`A generated library of ${options.types} types`, folder);
  });
}

async function benchmark(title, path) {
  await compare(title, path, [...versions.map((version) => ({ ...version, runs: options.runs })), ...chosenPeers()]);
  if (options.search) await inScratchFolder((folder) => benchmarkSearch(path, folder));
  for (const version of options.watch ? versions : []) await benchmarkWatch(path, version);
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

async function benchmarkWatch(path, { name, script }) {
  const { page, cold, comment, declaration, newType, globalUsing } = await measureWatch(path, { edits: 0, script });
  printTable(`${name}: watch, from a save until ${page} shows it`, [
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
