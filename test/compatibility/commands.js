// Runs the entries of a release's commands.json. README.md describes their fields.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { factsOf, shapeOf } from "./facts.js";
import { inCopy, pathsIn, readJson, readText } from "./release.js";

/** Runs the command of the package at `root`. One that serves is stopped once it has given its address. */
export async function run(root, cwd, args) {
  const env = { ...process.env, FORCE_COLOR: "", NO_COLOR: "1", BROWSER: "no-browser" };
  const command = join(root, readJson(root, "package.json").bin.csdoc);
  const child = spawn(process.execPath, [command, ...args], { cwd, env, timeout: 100_000 });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      if (output.stdout.includes("http://127.0.0.1:")) child.kill();
    });
  }
  const [status] = await once(child, "close");
  return { status, ...output };
}

/** Gives how the command fell short of its entry, and the shape of the JSON that it printed. */
export function tryCommand(root, version, command) {
  return inCopy(version, async ({ library }) => {
    const result = await run(root, library, command.args.split(" "));
    const textOf = (name) => result[name] ?? textAt(join(library, name));
    const faults = [];
    if (!command.serves && result.status !== command.status) faults.push(`It exits with ${result.status}.`);
    for (const [name, texts] of Object.entries(command.has ?? {})) {
      faults.push(...texts.filter((text) => !textOf(name).includes(text)).map((text) => `${name} lacks ${text}`));
    }
    for (const [name, texts] of Object.entries(command.lacks ?? {})) {
      faults.push(...texts.filter((text) => textOf(name).includes(text)).map((text) => `${name} has ${text}`));
    }
    if (faults.length > 0) return { faults: [...faults, result.stderr], shape: {} };
    const shape = command.printsJson ? shapeOf(JSON.parse(result.stdout)) : [];
    return { faults, shape: factsOf(shape.map((fact) => [command.title, fact])) };
  });
}

/** The text of a file, or of all the files in a folder. */
function textAt(path) {
  if (!existsSync(path)) return "";
  const files = statSync(path).isDirectory() ? pathsIn(path) : [""];
  return files.map((file) => readText(path, file)).join("\n");
}
