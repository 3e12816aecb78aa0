// What git knows about a checkout, read from its files: git need not be installed, and nothing is run.
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { foldersUpFrom, statOf } from "./paths.ts";
import { refInTable } from "./reftable.ts";
import { remoteUrls } from "./remotes.ts";

export interface Checkout {
  /** The URLs that the remote may have, the likeliest first. */
  remotes: string[];
  /** The first of them. */
  remote?: string;
  commit?: string;
  /** The remote's, where the clone has recorded it. */
  defaultBranch?: string;
}

/** The top of the work tree that holds a folder. */
export function findRepository(folder: string): string | undefined {
  return foldersUpFrom(resolve(folder)).find((candidate) => statOf(join(candidate, ".git")));
}

export function readCheckout(repository: string): Checkout {
  // In a linked work tree or a submodule, `.git` is a file that names the real folder.
  const link = /^gitdir: (.+)/.exec(readGitFile(repository, ".git"))?.[1];
  const own = resolve(repository, link ?? ".git");
  const common = resolve(own, readGitFile(own, "commondir"));
  const sshConfig = readGitFile(homedir(), ".ssh/config");
  const remotes = remoteUrls(readGitFile(common, "config"), userConfig(), sshConfig);
  const defaultBranch = /^ref: refs\/remotes\/origin\/(.+)/.exec(
    readRef(common, "refs/remotes/origin/HEAD") ?? "",
  )?.[1];
  return { remotes, remote: remotes[0], commit: commitOf(own, common), defaultBranch };
}

function userConfig(): string {
  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME } = process.env;
  if (GIT_CONFIG_GLOBAL) return readGitFile("", GIT_CONFIG_GLOBAL);
  const configHome = XDG_CONFIG_HOME || join(homedir(), ".config");
  return `${readGitFile(configHome, "git/config")}\n${readGitFile(homedir(), ".gitconfig")}`;
}

function commitOf(own: string, common: string): string | undefined {
  const head = readRef(own, "HEAD");
  const ref = /^ref: (refs\/.+)/.exec(head ?? "")?.[1];
  const commit = ref ? readRef(common, ref) : head;
  return commit && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(commit) ? commit : undefined;
}

function readRef(folder: string, ref: string): string | undefined {
  const tables = readGitFile(folder, "reftable/tables.list");
  if (!tables) return readGitFile(folder, ref) || packedRef(folder, ref);
  try {
    // The newest table is listed last.
    for (const name of tables.split(/\r?\n/).reverse()) {
      const value = refInTable(readGitBytes(join(folder, "reftable", name)), ref);
      if (value !== undefined) return value;
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return undefined;
}

function packedRef(common: string, ref: string): string | undefined {
  const lines = readGitFile(common, "packed-refs").split(/\r?\n/);
  return lines.find((line) => line.endsWith(` ${ref}`))?.split(" ")[0];
}

function readGitFile(folder: string, name: string): string {
  return readGitBytes(join(folder, name)).toString().trim();
}

/** Empty if it cannot be read. */
function readGitBytes(file: string): Buffer {
  try {
    return statOf(file)?.isFile() ? readFileSync(file) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}
