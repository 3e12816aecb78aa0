// How long csdoc watch takes from a save to the served page, against a cold build, and whether its memory stays level.
// Usage: node bench/watch.js PATH [EDITS]
import { fork } from "node:child_process";
import { on, once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";

const CSDOC = fileURLToPath(new URL("../dist/csdoc.js", import.meta.url));
const TIMED_EDITS = 7;
/** The next save comes while the rest of the site is being written, as it does when someone is typing. */
const PAUSE_MS = 400;
const HEAP_SAMPLES = 4;
/** The memory run goes round these. */
const MIX = ["newType", "globalUsing", ...Array(9).fill(["comment", "declaration"]).flat()];

/** Loaded into csdoc's process, to answer questions about it. */
const PROBE = `
  const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const heap = () => (gc(), (process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers) / 2 ** 20);
  process.on("message", (question) => process.send(question === "cpu" ? cpu() : heap()));
  process.once("exit", () => process.send(cpu()));
  process.channel.unref();`;

/**
 * Works on a copy of a folder. Times are medians in milliseconds; `cpu` is csdoc's processor time, which other work on
 * the machine inflates much less. `heap` has the megabytes in use after each quarter of `edits`, and before them.
 */
export async function measureWatch(path, { edits = 200, script = CSDOC } = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "csdoc-bench-")));
  const [copy, out] = [join(scratch, basename(resolve(path))), join(scratch, "site")];
  let watch;
  try {
    cpSync(path, copy, { recursive: true, filter: (each) => basename(each) !== ".git" });
    const cold = await measureCold(script, copy, out);
    const subject = chooseSubject(copy, out);
    watch = await startWatch(script, copy, out);
    const save = editor(subject, watch);
    const comment = await measureEdits(() => save("comment"));
    const declaration = await measureEdits(() => save("declaration"));
    const newType = await measureEdits(() => save("newType"));
    const globalUsing = await measureEdits(() => save("globalUsing"));
    return {
      page: subject.page,
      cold,
      comment,
      declaration,
      newType,
      globalUsing,
      heap: await measureHeap(edits, save, watch),
    };
  } finally {
    await watch?.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}

function run(script, cwd, args) {
  const execArgv = ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(PROBE)}`];
  return fork(script, args, { cwd, execArgv, stdio: ["ignore", "pipe", "ignore", "ipc"] });
}

async function measureCold(script, folder, out) {
  const start = performance.now();
  const child = run(script, folder, ["build", "--quiet", "--out", out]);
  const [[cpu], [status]] = await Promise.all([once(child, "message"), once(child, "exit")]);
  if (status !== 0) throw new Error(`csdoc build failed with exit code ${status}.`);
  return { wall: performance.now() - start, cpu };
}

/** A commented class with a file of its own, which is longer than nine in ten of them. */
function chooseSubject(folder, out) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".cs"));
  const byName = new Map();
  for (const file of files) byName.set(basename(file, ".cs"), byName.has(basename(file, ".cs")) ? undefined : file);

  const subjects = readdirSync(join(out, "api")).flatMap((page) => {
    const name = page.split(".").at(-2);
    const file = byName.get(name) && join(folder, byName.get(name));
    const text = file ? readFileSync(file, "utf8") : "";
    const head = new RegExp(`(/// <summary>)(.*\\s+(?:(?:///|\\[).*\\s+)*public [\\w ]*class ${name}\\b[^{;]*\\{)`);
    return head.test(text) ? [{ page: `api/${page}`, file, text, head }] : [];
  });
  if (subjects.length === 0) throw new Error("There is no commented public class with a file of its own to edit.");
  return subjects.sort((a, b) => a.text.length - b.text.length)[Math.floor(subjects.length * 0.9)];
}

async function startWatch(script, folder, out) {
  const child = run(script, folder, ["watch", "--port", "0", "--out", out]);
  const exited = once(child, "exit");
  const lines = on(createInterface(child.stdout), "line", { close: ["close"] });
  async function printed(pattern) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (pattern.test(line.value[0])) return pattern.exec(line.value[0])[0];
    }
    throw new Error("csdoc watch has ended.");
  }
  const url = await printed(/http:\S+/);
  const [events] = await once(get(`${url}.csdoc/events`), "response");
  const statuses = createInterface(events.on("error", () => {})).on("error", () => {});
  return {
    url,
    printed,
    nextStatus: () => Promise.race([new Promise((resolve) => statuses.once("line", resolve)), exited]),
    ask: async (question) => child.send(question) && (await once(child, "message"))[0],
    stop: () => child.kill() && exited,
  };
}

/** Gives a function that saves an edit, and then does as a browser does until the page shows it. */
function editor(subject, watch) {
  const marks = { comment: "", declaration: "", newType: "", globalUsing: "" };
  let count = 0;
  return async (kind) => {
    marks[kind] = `Edit${++count}Mark`;
    const { file, text, page } = kind === "newType" ? added(subject, marks.newType) : edited(subject, marks, count);
    const cpuBefore = await watch.ask("cpu");
    const start = performance.now();
    let status = watch.nextStatus();
    writeFileSync(file, text);
    for (let html = ""; !html.includes(marks[kind]); html = await (await fetch(watch.url + page)).text()) {
      await status;
      status = watch.nextStatus();
    }
    const wall = performance.now() - start;
    await watch.printed(/rebuilt/);
    return { wall, cpu: (await watch.ask("cpu")) - cpuBefore };
  };
}

function edited({ page, file, text, head }, marks, count) {
  const lines = "\n///".repeat(count % 3);
  const field = marks.declaration && ` public static int ${marks.declaration};`;
  const using = marks.globalUsing && `global using ${marks.globalUsing} = System.Int32;\n`;
  const body = text.replace(head, `$1${lines} ${marks.comment} ${marks.globalUsing} $2${field}`);
  return { file, text: using + body.replace(/^\uFEFF/, ""), page };
}

/** In a new file beside the subject's, so the projects are evaluated again too. */
function added({ file }, name) {
  return { file: join(dirname(file), `${name}.cs`), text: `public class ${name} { }`, page: `api/${name}.html` };
}

async function measureEdits(save) {
  const times = [];
  while (times.length < TIMED_EDITS) {
    times.push(await save());
    await sleep(PAUSE_MS);
  }
  const median = (key) => times.map((time) => time[key]).sort((a, b) => a - b)[times.length >> 1];
  return { wall: median("wall"), cpu: median("cpu") };
}

async function measureHeap(edits, save, watch) {
  const heap = [];
  for (let done = 0; edits > 0 && heap.length <= HEAP_SAMPLES; ) {
    for (; done < (edits * heap.length) / HEAP_SAMPLES; done++) {
      await save(MIX[done % MIX.length]);
    }
    await watch.printed(/written/);
    heap.push(await watch.ask("heap"));
  }
  return heap;
}

function print({ page, cold, comment, declaration, newType, globalUsing, heap }, edits) {
  const ms = (time) => `${time.toFixed(0).padStart(6)} ms`;
  const share = (time, key) => `${ms(time[key])} (1/${(cold[key] / time[key]).toFixed(1)})`.padEnd(19);
  console.log(`Editing ${page}`);
  console.log(`${"".padEnd(17)}${"wall".padStart(9)}${"CPU".padStart(19)}`);
  console.log(`cold build       ${ms(cold.wall).padEnd(19)}${ms(cold.cpu)}`);
  console.log(`comment edit     ${share(comment, "wall")}${share(comment, "cpu")}`);
  console.log(`declaration edit ${share(declaration, "wall")}${share(declaration, "cpu")}`);
  console.log(`new type         ${share(newType, "wall")}${share(newType, "cpu")}`);
  console.log(`global using     ${share(globalUsing, "wall")}${share(globalUsing, "cpu")}`);
  if (edits > 0) console.log(`memory over ${edits} edits: ${heap.map((size) => size.toFixed(1)).join(", ")} MB`);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [path, edits = "200"] = process.argv.slice(2);
  if (!path) throw new Error("Usage: node bench/watch.js PATH [EDITS]");
  print(await measureWatch(path, { edits: Number(edits) }), Number(edits));
}
