// Times csdoc alone on the extreme libraries, and opens the largest page of each in a browser.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findBrowser, launchBrowser } from "./browser.js";
import { SHAPES, SIZES } from "./extremes.js";
import { inScratchFolder, measure, summarize } from "./measure.js";
import { columnsOf, printTable, ratioOf } from "./table.js";
import { csdoc } from "./tools.js";

const OPEN_LIMIT_MS = 60_000;

export async function measureSizes(runs) {
  for (const { what, count, write } of SIZES) {
    const libraries = [count, count * 10].map((each) => [`${each} ${what}`, (folder) => write(folder, each)]);
    const [small, large] = await measureEach(`Ten times the ${what}`, Object.fromEntries(libraries), runs);
    if (small.failure || large.failure) continue;
    const memory = ratioOf(large.megabytes, small.megabytes) || "an unknown multiple of";
    console.log(`\nThey take ${ratioOf(large.seconds, small.seconds)} the time and ${memory} the memory.`);
  }
}

export function measureShapes(runs) {
  return measureEach("Shapes", SHAPES, runs);
}

/** The libraries take turns, so that a busy spell of the machine falls on all of them. */
function measureEach(title, libraries, rounds) {
  return inScratchFolder(async (root) => {
    const entries = Object.entries(libraries).map(([name, write], index) => {
      const path = join(root, String(index));
      write(path);
      return { name, path, runs: [], page: undefined };
    });
    for (let round = 1; round <= rounds; round++) {
      for (const entry of entries.filter(({ runs }) => !runs.at(-1)?.failure)) {
        console.error(`${entry.name}: run ${round} of ${rounds}`);
        await inScratchFolder((folder) => addRun(entry, folder));
      }
    }
    const results = entries.map(({ name, runs, page }) => ({ name, page, ...summarize(runs) }));
    printTable(
      title,
      results.map((result) => ({ Library: result.name, ...columnsOf(result), ...result.page })),
    );
    if (results.some((result) => result.failure)) process.exitCode = 1;
    return results;
  });
}

async function addRun(entry, folder) {
  const run = measure(csdoc.prepare({ path: entry.path }), folder, csdoc.expected);
  entry.runs.push(run);
  if (!run.failure) entry.page ??= await describeLargestPage(join(folder, "site"));
}

async function describeLargestPage(site) {
  const { file, size } = readdirSync(site, { recursive: true })
    .filter((path) => path.endsWith(".html"))
    .map((path) => ({ file: join(site, path), size: statSync(join(site, path)).size }))
    .reduce((largest, page) => (page.size > largest.size ? page : largest));
  return { "Largest page": `${(size / 2 ** 20).toFixed(2)} MB`, "It opens in": await timeToOpen(file) };
}

/** Until the page has loaded and been painted. */
async function timeToOpen(file) {
  if (!findBrowser()) return "no browser to try";
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(pathToFileURL(file).href, { timeout: OPEN_LIMIT_MS });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    return `${((performance.now() - start) / 1000).toFixed(1)} s`;
  } catch (error) {
    return `it does not: ${error.message.split("\n")[0]}`;
  } finally {
    await browser.close();
  }
}
