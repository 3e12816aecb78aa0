// How long search results take to follow a keystroke, in a real browser.
// Usage: node bench/search.js SITE [QUERY...]
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "./browser.js";

const SAMPLED_TYPES = 6;
/** A browser that has only just started is still busy with itself, as a reader's is not. */
const SETTLE_MS = 1500;
const PHRASES = ["the default value", "throws if null", "string -> bool", "configure a many to many relationship"];

/**
 * Types each query into the site's search, a key at a time. A keystroke's time runs from its `keydown` until the
 * results are in the page and laid out. Times are in milliseconds. `cpu` is the processor time of a keystroke up to
 * its paint, which other work on the machine inflates much less.
 */
export async function measureSearch(site, queries = queriesFor(site)) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    await page.goto(pathToFileURL(resolve(site, "index.html")).href);
    await page.waitForTimeout(SETTLE_MS);
    const cpuTime = await cpuClock(page);
    const load = await measureLoad(page);
    await page.evaluate(recordKeystrokes);

    const cpuTimes = [];
    for (const query of queries) {
      await page.fill("#csdoc-search input", "");
      for (const key of query) {
        const before = await cpuTime();
        await page.keyboard.type(key);
        cpuTimes.push((await cpuTime()) - before);
      }
    }
    const times = await page.evaluate(() => window.keystrokeTimes);
    return { load, keystrokes: times.length, wall: spreadOf(times), cpu: spreadOf(cpuTimes) };
  } finally {
    await browser.close();
  }
}

/** For types spread over the site: the name, its capitals, a misspelling, and one of its members. */
function queriesFor(site) {
  const { namespaces } = dataOf(site, "search-types-0");
  const names = namespaces.flatMap((namespace) => namespace.at(-1)).map(([name]) => name.replace(/<.*/, ""));
  const types = dataOf(site, "search-members-0").types.flatMap((members, index) =>
    members.length > 0 && names[index] ? [{ name: names[index], member: members.at(-1)[0] }] : [],
  );
  const step = Math.ceil(types.length / SAMPLED_TYPES);
  const queries = types
    .filter((_, index) => index % step === 0)
    .flatMap(({ name, member }) => {
      return [name.replace(/\P{Lu}/gu, ""), `${name.slice(0, 3)}x${name.slice(4)}`, `${name}.${member}`];
    });
  return [...queries, ...PHRASES];
}

function dataOf(site, name) {
  const script = readFileSync(join(site, `csdoc-data/${name}.js`), "utf8");
  return JSON.parse(script.slice(script.indexOf("{"), script.lastIndexOf(")")));
}

/** From the key that opens search until the first results are painted, which includes loading the index. */
async function measureLoad(page) {
  await page.evaluate(recordFirstResults);
  await page.keyboard.press("/");
  await page.keyboard.type("a");
  return page.evaluate(() => window.firstResults);
}

/** Runs in the page. Waiting from outside it would add the time between two polls. */
function recordFirstResults() {
  window.firstResults = new Promise((resolve) => {
    const list = document.getElementById("csdoc-results");
    const observe = ({ timeStamp }) => {
      const afterPaint = () => setTimeout(() => resolve(Math.round(performance.now() - timeStamp)));
      const observer = new MutationObserver(() => list.firstChild && requestAnimationFrame(afterPaint));
      observer.observe(list, { childList: true });
    };
    addEventListener("keydown", observe, { once: true, capture: true });
  });
}

/** Runs in the page, where its `input` listener comes after the one that shows the results. */
function recordKeystrokes() {
  window.keystrokeTimes = [];
  let start;
  addEventListener("keydown", (event) => {
    start = event.timeStamp;
  });
  addEventListener("input", (event) => {
    if (!event.data) return;
    document.getElementById("csdoc-results").getBoundingClientRect();
    window.keystrokeTimes.push(performance.now() - start);
  });
}

/** The processor time of the page's main thread, once it has painted. */
async function cpuClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
  };
}

function spreadOf(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.floor((sorted.length - 1) * share)] * 10) / 10;
  return { median: at(0.5), p95: at(0.95), max: at(1) };
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const [site, ...queries] = process.argv.slice(2);
  if (!site) throw new Error("Usage: node bench/search.js SITE [QUERY...]");
  console.log(await measureSearch(site, queries.length > 0 ? queries : undefined));
}
