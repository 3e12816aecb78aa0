// Gets an xref map from a file, or from a URL by way of a cache in the user's own cache folder.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Context } from "../../workspace/context.ts";
import { statOf } from "../../workspace/files/paths.ts";
import { markdownRules } from "../rules.ts";
import type { ParsedMap, XrefEntry } from "./format.ts";
import { MAX_MEGABYTES, unpackXrefMap } from "./unpack.ts";

const CACHE_VERSION = 1;
const FRESH_MS = 24 * 60 * 60 * 1000;
const MOST_MAPS = 100;

type Warn = (problem: string, remedy: string) => void;

/** With those of the maps that it redirects to. A map that cannot be had gives nothing, after one warning. */
export async function loadXrefMap(source: string, context: Context, seen = new Set<string>()): Promise<XrefEntry[]> {
  if (seen.has(source)) return [];
  seen.add(source);
  const { settings, report } = context;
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

  const map = url ? await remoteMap(url, settings, warn) : localMap(source, context);
  if (map && "problem" in map) warn(map.problem, map.remedy);
  if (!map || "problem" in map) return [];

  const parts = [map.entries];
  for (const { uidPrefix, href } of map.redirections) {
    const next = redirected(href, url ?? source, context);
    if (next === undefined || seen.size >= MOST_MAPS) {
      const cause = next === undefined ? "to what is not an http or https URL" : `past ${MOST_MAPS} maps`;
      warn(`redirects ${cause}`, "Name the other maps themselves.");
      break;
    }
    parts.push((await loadXrefMap(next, context, seen)).filter(({ uid }) => uid.startsWith(uidPrefix)));
  }
  return parts.flat();
}

/** Only a map in a file may lead to another file. */
function redirected(href: string, from: URL | string, { reader }: Context): string | undefined {
  if (typeof from === "string" && !URL.canParse(href)) return reader.locate(dirname(from), href);
  const url = URL.parse(href, typeof from === "string" ? undefined : from.href);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

function localMap(file: string, { reader, report }: Context): ParsedMap | undefined {
  const bytes = reader.bytes(file, report, undefined, MAX_MEGABYTES);
  return bytes && unpackXrefMap(bytes, undefined);
}

async function remoteMap(url: URL, { fetchXrefs }: Settings, warn: Warn): Promise<ParsedMap | undefined> {
  const file = join(cacheFolder(), `xref-maps-${CACHE_VERSION}`, createHash("sha256").update(url.href).digest("hex"));
  const address = `${url.origin}${url.pathname}`;
  const stat = statOf(file);
  const stored = stat && unpackXrefMap(readFileSync(file), address);
  const cached = stored && "entries" in stored ? stored : undefined;
  if (stat && cached && (!fetchXrefs || Date.now() - stat.mtimeMs < FRESH_MS)) return cached;
  if (!fetchXrefs) {
    warn("was not fetched", "Pass --fetch-xrefs to fetch and cache it, or keep a copy in the repository.");
    return undefined;
  }

  const fallBack = (problem: string, remedy: string) => {
    warn(problem, cached ? "An older copy was used." : remedy);
    return cached;
  };
  try {
    const { download } = await import("./download.ts");
    const bytes = await download(url, MAX_MEGABYTES);
    const map = unpackXrefMap(bytes, address);
    // A sign-in page must not stand in for the map for a day.
    if ("problem" in map) return fallBack(map.problem, map.remedy);
    store(file, bytes);
    return map;
  } catch (error) {
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const reason = cause instanceof Error ? cause.message.replaceAll(url.href, "its URL") : "it failed";
    return fallBack(`could not be fetched (${reason})`, "Check the URL, the network and any proxy.");
  }
}

function store(file: string, bytes: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, bytes);
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // Without a cache, the next build fetches the map again.
  }
}

function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache"), "csdoc");
}
