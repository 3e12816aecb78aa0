// Reads a commit from git's object store. These plumbing commands leave the work tree and the index alone,
// and run no hook, filter or other program that a repository's configuration could name.
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../diagnostics/system-error.ts";

export interface TreeEntry {
  kind: "file" | "link" | "submodule";
  /** The hash of its content, or a submodule's commit. */
  object: string;
  /** From the top of the repository, with forward slashes. */
  path: string;
}

/** Git sets these while it runs a hook. They point at the hook's repository, which may not be the one to read. */
const LOCATING_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX"];

/** A partial clone would otherwise fetch what it lacks, through a command that its configuration chooses. */
const NO_FETCHING = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };

const KIND_OF_MODE = new Map<string, TreeEntry["kind"]>([
  ["120000", "link"],
  ["160000", "submodule"],
]);

/** The hash of the commit that a ref names, if it names one. */
export function resolveCommit(repository: string, ref: string): string | undefined {
  if (ref.startsWith("-") || ref.includes("\0")) return undefined;
  const { status, stdout, stderr } = git(repository, [
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${ref}^{commit}`,
  ]);
  if (status === 0) return /^[0-9a-f]+$/m.exec(stdout.toString())?.[0];
  // Any other status means that git could not use the repository at all.
  if (status === 1) return undefined;
  throw failure(repository, stderr);
}

export function listTree(repository: string, commit: string): TreeEntry[] {
  const lines = output(repository, ["ls-tree", "-r", "-z", "--full-tree", commit]).toString().split("\0");
  return lines.flatMap((line) => {
    const [, mode = "", object, path] = /^(\d+) \w+ (\w+)\t(.+)$/s.exec(line) ?? [];
    return object && path ? [{ kind: KIND_OF_MODE.get(mode) ?? "file", object, path }] : [];
  });
}

/** The content of each, exactly as it was committed. */
export function readBlobs(repository: string, objects: readonly string[]): Buffer[] {
  const batch = output(repository, ["cat-file", "--batch"], objects.map((object) => `${object}\n`).join(""));
  let offset = 0;
  return objects.map((object) => {
    const start = batch.indexOf("\n", offset) + 1;
    const size = / blob (\d+)\n$/.exec(batch.toString("latin1", offset, start))?.[1];
    if (size === undefined) throw failure(repository, `the object ${object} is missing`);
    offset = start + Number(size) + 1;
    return batch.subarray(start, offset - 1);
  });
}

function output(repository: string, args: string[], input?: string): Buffer {
  const { status, stdout, stderr } = git(repository, args, input);
  if (status !== 0) throw failure(repository, stderr);
  return stdout;
}

function git(repository: string, args: string[], input?: string) {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLES.includes(name));
  const result = spawnSync("git", ["-C", repository, "-c", "core.fsmonitor=false", ...args], {
    // Windows looks for a program in the current folder first, so that must not be the repository.
    cwd: dirname(process.execPath),
    env: { ...Object.fromEntries(inherited), ...NO_FETCHING },
    input,
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  if (systemErrorCode(result.error) === "ENOENT") {
    throw new UsageError("Reading a git ref needs git, which is not on the PATH.", "Install it, or give a path.");
  }
  if (result.error && result.status === null) throw result.error;
  return result;
}

function failure(repository: string, complaint: Buffer | string): UsageError {
  const lines = complaint.toString().trim().split("\n");
  const cause = (lines.find((line) => line.startsWith("fatal: ")) ?? lines[0] ?? "").replace(/^fatal: |\.$/g, "");
  const remedy = "If the clone is partial, fetch it whole; or give a path instead of a ref.";
  return new UsageError(`git cannot read the commit: ${cause}.`, remedy, { file: repository });
}
