// Records a release: node test/compatibility/record.js CHECKOUT, where CHECKOUT holds that release, compiled.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { run, tryCommand } from "./commands.js";
import { leavesOf } from "./facts.js";
import { OBSERVATIONS, partialNames } from "./observations.js";
import { inCopy, pathsIn, readJson, readText, releaseFile, VERSIONS } from "./release.js";

assert(process.argv[2], "Name the folder of a compiled release.");
process.env.DOTNET_ROOT = "no-sdk";
const root = resolve(process.argv[2]);
const { version, exports } = readJson(root, "package.json");
assert(VERSIONS.includes(version), `Write the inputs in releases/${version} first. README.md lists them.`);
const csdoc = await import(pathToFileURL(join(root, exports["."].default)));
const commands = readJson(releaseFile(version, "commands.json"));

for (const folder of ["stored", "facts"]) {
  rmSync(releaseFile(version, folder), { recursive: true, force: true });
  mkdirSync(releaseFile(version, folder));
}
await inCopy(version, storeFiles);
for (const [name, observe] of Object.entries(OBSERVATIONS)) {
  writeFacts(name, await inCopy(version, (copy) => observe({ csdoc, root, ...copy })));
}
writeFacts("type-names", { exports: exportedTypeNames() });
await recordCommands();
await checkEveryFlagIsUsed();
checkEveryKeyIsUsed();
checkEveryPartialIsReached();

async function storeFiles({ library, docfx }) {
  async function store(name, cwd, args, written) {
    const { status, stderr } = await run(root, cwd, args.split(" "));
    assert.equal(status, 0, stderr);
    cpSync(join(cwd, written), releaseFile(version, "stored", name), { recursive: true });
  }
  await store("api.json", library, "build --define PREVIOUS --format json", "_site/api.json");
  await store(
    "api-unfiltered.json",
    library,
    "build src/Survey.cs --access internal --no-filter --format json",
    "_site/api.json",
  );
  await store("baseline.json", library, "check --write-baseline", "csdoc-baseline.json");
  await store("site", library, "build src/Survey.cs --site-version 1.0 --out site", "site");
  await store("csdoc-from-docfx.json", docfx, "init", "csdoc.json");
  for (const path of pathsIn(join(root, "templates")).filter((each) => each.endsWith(".hbs"))) {
    cpSync(join(root, "templates", path), releaseFile(version, "stored/templates", path));
  }
}

/** One subject a line, which keeps the files short and their diffs readable. */
function writeFacts(name, facts) {
  const lines = Object.entries(facts).map(([subject, list]) => `  ${JSON.stringify(subject)}: ${JSON.stringify(list)}`);
  assert(lines.length > 0, `Nothing was observed for ${name}.`);
  writeFileSync(releaseFile(version, `facts/${name}.json`), `{\n${lines.join(",\n")}\n}\n`);
}

function exportedTypeNames() {
  const index = readText(root, "src/index.ts");
  const listed = [...index.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(
    ([, names]) => names.match(/\b[A-Z]\w*/g) ?? [],
  );
  const modules = [...index.matchAll(/^export (?:type )?\* from "(.*)"/gm)].map(([, path]) =>
    readText(root, "src", path),
  );
  const declared = [index, ...modules].flatMap((text) => [...text.matchAll(/^export (?:interface|type) (\w+)/gm)]);
  return [...new Set([...listed, ...declared.map(([, name]) => name)])].sort();
}

async function recordCommands() {
  const results = await Promise.all(commands.map((command) => tryCommand(root, version, command)));
  const failures = results.flatMap(({ faults }, index) => faults.map((fault) => `${commands[index].title}: ${fault}`));
  assert.deepEqual(failures, []);
  writeFacts("reports", Object.assign({}, ...results.map(({ shape }) => shape)));
}

async function checkEveryFlagIsUsed() {
  const { stdout } = await run(root, root, ["--help"]);
  for (const [, name] of stdout.matchAll(/^ {2}(\w+) \[options\]/gm)) {
    const used = commands.map(({ args }) => args.split(" ")).filter(([first]) => first === name);
    const flags = (await run(root, root, [name, "--help"])).stdout.match(/(?<=^ {2})--[\w-]+/gm);
    const unused = flags.filter((flag) => !used.flat().includes(flag));
    assert.deepEqual(unused, [], `commands.json lacks flags of ${name}: ${unused}`);
  }
}

function checkEveryKeyIsUsed() {
  const configs = ["library/every-key.json", "stored/csdoc-from-docfx.json"];
  const leaves = configs.flatMap((path) => leavesOf(readJson(releaseFile(version, path))));
  const used = leaves.map(([path]) => `${path.replaceAll("[]", "")}.`);
  const keys = readJson(releaseFile(version, "facts/package.json")).schema.filter((fact) => !fact.includes(" = "));
  const unused = keys.filter((key) => !used.some((path) => path.startsWith(`${key}.`)));
  assert.deepEqual(unused, [], `No config has these keys: ${unused}`);
}

function checkEveryPartialIsReached() {
  const called = readJson(releaseFile(version, "facts/partials.json"));
  const unreached = partialNames(releaseFile(version, "stored")).filter((name) => !called[name]);
  assert.deepEqual(unreached, [], `The library does not reach these partials: ${unreached}`);
}
