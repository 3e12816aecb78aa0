// Stands in for a CI service: a fresh clone, and the shell steps of a recipe run in it.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { folderWith } from "./folder.ts";

export const BASE_URL = "https://example.org/sky";

export function git(cwd, ...args) {
  const settings = ["user.name=csdoc", "user.email=csdoc@example.org", "protocol.file.allow=always"];
  const all = [...settings.flatMap((each) => ["-c", each]), ...args];
  return execFileSync("git", all, { cwd, encoding: "utf8", stdio: "pipe" });
}

export function commitAll(cwd) {
  git(cwd, "add", "--all");
  git(cwd, "commit", "--message", "More");
}

/** One commit deep, with no tags and no submodules. */
export function shallowClone(repository) {
  const clone = folderWith();
  git(clone, "clone", "--depth", "1", "--no-tags", pathToFileURL(repository).href, ".");
  return clone;
}

/** A PATH with the Node that runs the tests and the system's commands, and no csdoc. */
export function runnerPath() {
  const bin = folderWith();
  symlinkSync(process.execPath, join(bin, "node"));
  const others = process.env.PATH.split(delimiter).filter((folder) => !existsSync(join(folder, "csdoc")));
  return [bin, ...others].join(delimiter);
}

/** Gives what the script printed, or throws it. */
export function runScript(script, cwd, env) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync("bash", ["-e", "-c", script], options);
  if (status !== 0) throw new Error(`${script} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a workflow's shell steps as GitHub would. Of its actions, only checkout is acted out. */
export function runWorkflow(repository, name, extraEnv = {}) {
  const clone = shallowClone(repository);
  const temp = folderWith({ path: "", summary: "" });
  const read = (file) => readFileSync(join(temp, file), "utf8");
  const files = { RUNNER_TEMP: temp, GITHUB_PATH: join(temp, "path"), GITHUB_STEP_SUMMARY: join(temp, "summary") };
  const path = extraEnv.PATH ?? runnerPath();
  const { jobs } = parse(readFileSync(join(clone, ".github/workflows", name), "utf8"));
  let log = "";
  for (const step of Object.values(jobs).flatMap(({ steps }) => steps)) {
    if (step.uses?.startsWith("actions/checkout@")) completeCheckout(clone, step.with);
    if (!step.run) continue;
    const own = Object.entries(step.env ?? {}).map(([key, value]) => [key, evaluate(value)]);
    const PATH = [...read("path").split("\n").filter(Boolean), path].join(delimiter);
    const env = { ...extraEnv, ...files, ...Object.fromEntries(own), PATH };
    log += runScript(step.run, join(clone, step["working-directory"] ?? ""), env);
  }
  return { log, temp, summary: read("summary") };
}

function completeCheckout(clone, inputs = {}) {
  if (inputs["fetch-depth"] === 0) git(clone, "fetch", "--unshallow", "--tags");
  if (inputs.submodules) git(clone, "submodule", "update", "--init", "--recursive");
}

function evaluate(value) {
  return value.replace(/\$\{\{ steps\.pages\.outputs\.base_url \}\}/, BASE_URL);
}
