// What git knows about a checkout, read from its files: git need not be installed, and nothing is run.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { foldersUpFrom, statOf } from "./paths.ts";

export interface Checkout {
  /** The URL of `origin`, or else of the first remote, without credentials. `git@host:path` becomes `ssh://host/path`. */
  remote?: string;
  commit?: string;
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
  return { remote: remoteOf(readGitFile(common, "config")), commit: commitOf(own, common) };
}

function commitOf(own: string, common: string): string | undefined {
  const head = readGitFile(own, "HEAD");
  const ref = /^ref: (refs\/.+)/.exec(head)?.[1];
  const commit = ref ? readGitFile(common, ref) || packedRef(common, ref) : head;
  return commit && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(commit) ? commit : undefined;
}

function packedRef(common: string, ref: string): string | undefined {
  const lines = readGitFile(common, "packed-refs").split(/\r?\n/);
  return lines.find((line) => line.endsWith(` ${ref}`))?.split(" ")[0];
}

function remoteOf(config: string): string | undefined {
  const urls = new Map<string, string>();
  for (const section of config.split(/^[ \t]*\[/m)) {
    const name = /^remote "(.*)"\]/i.exec(section)?.[1];
    const url = /^[ \t]*url[ \t]*=[ \t]*"?([^"\s]+)/im.exec(section)?.[1];
    if (name && url) urls.set(name, url);
  }
  const url = urls.get("origin") ?? [...urls.values()][0];
  return url && withoutCredentials(url);
}

/** Undefined for a remote that is a path on this machine. */
function withoutCredentials(remote: string): string | undefined {
  const short = /^(?:[^/]*@)?([^:/\\@]{2,}):(?!\/\/)\/?(.+)$/.exec(remote);
  const url = URL.parse(short ? `ssh://${short[1]}/${short[2]}` : remote);
  return url?.host ? `${url.protocol}//${url.host}${url.pathname}` : undefined;
}

function readGitFile(folder: string, name: string): string {
  const file = join(folder, name);
  try {
    return statOf(file)?.isFile() ? readFileSync(file, "utf8").trim() : "";
  } catch {
    return "";
  }
}
