// What `npm run compile` makes. install.check.ts holds what only an installed copy can show.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { csdoc } from "../support/cli.ts";
import { folderWith } from "../support/folder.ts";

const DOME = { "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome;" };
const { dependencies } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));

const filesUnder = (folder, extension) =>
  readdirSync(packageFile(folder), { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(packageFile(folder), file));

const packageOf = (path) => /^(@[^/]+\/)?[^/]+/.exec(path)[0];
const distinct = (values) => [...new Set(values)].sort();

function runModule(script) {
  return spawnSync(process.execPath, ["--input-type=module", "--eval", script], {
    cwd: packageFile(""),
    encoding: "utf8",
  });
}

/** The environment in which the command runs this script first. */
function preloading(script) {
  return { NODE_OPTIONS: `--import=${pathToFileURL(join(folderWith({ "first.mjs": script }), "first.mjs"))}` };
}

/** The line of source that a trace's first frame in csdoc names. */
function firstSourceLine(trace) {
  const [, file, line] = /at (?:.* \()?(.*[\\/]src[\\/].*\.ts):(\d+):\d+/.exec(trace);
  return readFileSync(file, "utf8").split("\n")[line - 1];
}

test("the dependencies are the packages that the source imports", () => {
  const IMPORT = /(?:^import (?!type )[^;]*? from |^import |\b(?:import|require)\(\s*)"([@\w][\w./-]*)"/gm;
  const imported = filesUnder("src", ".ts")
    .flatMap((file) => [...readFileSync(file, "utf8").matchAll(IMPORT)])
    .map(([, specifier]) => packageOf(specifier));
  const declared = Object.keys(dependencies).filter((name) => !name.startsWith("@types/"));
  expect(distinct(imported)).toEqual(declared.sort());
});

test("Node can import every module of the library and of the command", () => {
  const urls = [...filesUnder("dist/library", ".js"), ...filesUnder("dist/command", ".js")].map(pathToFileURL);
  const list = join(folderWith({ "urls.mjs": `export default ${JSON.stringify(urls)};` }), "urls.mjs");
  const { stdout, stderr } = runModule(`
    import urls from ${JSON.stringify(pathToFileURL(list))};
    for (const url of urls) await import(url);
    console.log("imported");`);
  expect({ stdout, stderr }).toEqual({ stdout: "imported\n", stderr: "" });
});

test("a plain build takes nothing from node_modules but the parser, which finds its .wasm there", () => {
  const hooks = folderWith({
    "log.mjs": `
      import { appendFileSync } from "node:fs";
      export function load(url, context, next) {
        appendFileSync(new URL("loaded.txt", import.meta.url), url + " ");
        return next(url, context);
      }`,
  });
  const log = JSON.stringify(pathToFileURL(join(hooks, "log.mjs")));
  const { status } = csdoc(folderWith(DOME), ["build"], preloading(`(await import("node:module")).register(${log});`));
  const urls = readFileSync(join(hooks, "loaded.txt"), "utf8");
  const loaded = [...urls.matchAll(/\/node_modules\/(\S+)/g)].map(([, path]) => packageOf(path));
  expect(status).toBe(0);
  expect(distinct(loaded)).toEqual(["web-tree-sitter"]);
});

test("the list of copies has the grammar and each inlined package, with its version and licence", () => {
  const inlined = filesUnder("dist/command", ".js.map")
    .flatMap((file) => JSON.parse(readFileSync(file, "utf8")).sources)
    .filter((source) => source.includes("node_modules/"))
    .map((source) => packageOf(source.split("node_modules/").at(-1)));
  const list = readFileSync(packageFile("dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  const listed = [...list.matchAll(/^(\S+) \d+\.\d+\.\d+\S* \((?!undefined).+\)$/gm)].map(([, name]) => name);
  expect(inlined).toContain("hast-util-sanitize");
  expect(listed).toEqual(expect.arrayContaining(distinct([...inlined, "tree-sitter-c-sharp"])));
});

test("the trace of a crash in the command names source files and lines", () => {
  const env = preloading('process.stdout.write = () => { throw new Error("Boom"); };');
  const { status, stderr } = csdoc(folderWith(DOME), ["build"], env);
  expect(status).toBe(2);
  expect(stderr).toContain("Error: Boom");
  expect(stderr).not.toMatch(/at .*dist\/command/);
  expect(firstSourceLine(stderr)).toContain(".write(");
});

test("so does the trace of an error that nothing catches", () => {
  const env = preloading(`
    const on = process.stdout.on.bind(process.stdout);
    process.stdout.on = (...args) => (Promise.reject(new Error("Boom")), on(...args));`);
  const { stderr } = csdoc(folderWith(DOME), ["build"], env);
  expect(firstSourceLine(stderr)).toContain("process.stdout.on(");
});

test.each(["build", "readApi"])("so does the trace of a crash in the library's %s", (name) => {
  const { stderr } = runModule(`
    import { ${name} } from "@csdoc/csdoc";
    await ${name}({ cwd: ${JSON.stringify(folderWith(DOME))} }, { onProgress() { throw new Error("Boom"); } });`);
  expect(stderr).not.toMatch(/at .*dist\/library/);
  expect(firstSourceLine(stderr)).toContain("onProgress");
});

test.runIf(module.enableCompileCache)("the command keeps a compile cache", () => {
  const temporary = folderWith();
  csdoc(folderWith(), ["--version"], { TMPDIR: temporary, TEMP: temporary, NODE_COMPILE_CACHE: undefined });
  expect(readdirSync(join(temporary, "node-compile-cache"), { recursive: true }).length).toBeGreaterThan(1);
});
