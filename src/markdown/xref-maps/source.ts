// Gets an xref map from a file, or from a URL by way of a cache in the user's own cache folder.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Context } from "../../workspace/context.ts";
import { statOf } from "../../workspace/files/paths.ts";
import { markdownRules } from "../rules.ts";
import type { XrefEntry } from "./format.ts";
import { parseXrefMap } from "./format.ts";

const CACHE_VERSION = 1;
const FRESH_MS = 24 * 60 * 60 * 1000;
const TIMEOUT_MS = 120_000;
const MAX_MEGABYTES = 500;

type Warn = (problem: string, remedy: string) => void;

/** Nothing, after one warning, if the map cannot be had. */
export async function loadXrefMap(source: string, { settings, reader, report }: Context): Promise<XrefEntry[]> {
  const url = /^https?:/.test(source) && URL.canParse(source) ? new URL(source) : undefined;
  const file = url ? settings.configFile : source;
  // A URL's credentials and query may be secrets.
  const subject = url ? `The xref map ${url.origin}${url.pathname}` : "This xref map";
  const warn: Warn = (problem, remedy) =>
    report({
      rule: markdownRules.unreadXrefMap,
      message: `${subject} ${problem}.`,
      remedy,
      place: file ? { file } : undefined,
    });

  const text = url ? await download(url, settings, warn) : reader.text(source, report, undefined, MAX_MEGABYTES);
  if (text === undefined) return [];
  const map = parseXrefMap(text, url && `${url.origin}${url.pathname}`);
  if ("entries" in map) return map.entries;
  warn(map.problem, map.remedy);
  return [];
}

async function download(url: URL, { fetchXrefs }: Settings, warn: Warn): Promise<string | undefined> {
  const file = join(cacheFolder(), `xref-maps-${CACHE_VERSION}`, createHash("sha256").update(url.href).digest("hex"));
  const cached = statOf(file);
  const readCache = () => cached && readFileSync(file, "utf8");
  if (cached && (!fetchXrefs || Date.now() - cached.mtimeMs < FRESH_MS)) return readCache();
  if (!fetchXrefs) {
    warn("was not fetched", "Pass --fetch-xrefs to fetch and cache it, or keep a copy in the repository.");
    return undefined;
  }
  try {
    const text = await fetchText(url);
    // A sign-in page must not stand in for the map for a day.
    if (text.includes("references")) store(file, text);
    return text;
  } catch (error) {
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const reason = cause instanceof Error ? cause.message.replaceAll(url.href, "its URL") : "it failed";
    warn(`could not be fetched (${reason})`, cached ? "An older copy was used." : "Check the URL and the network.");
    return readCache();
  }
}

async function fetchText(url: URL): Promise<string> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function store(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, text);
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // Without a cache, the next build fetches the map again.
  }
}

function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache"), "csdoc");
}
