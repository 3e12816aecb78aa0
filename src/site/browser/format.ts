// The data that a site's script loads. The build writes it and the script reads it, so nothing here may need Node.
// Lists of tuples keep it small, and keep users' names from becoming an object's keys.
import type { TypeKind } from "../../model/symbols.ts";
import type { Token } from "../../model/tokens.ts";
import type { Message } from "../../wording/message.ts";
import type { Level, PageUrl, SearchFiles } from "../search/format.ts";

export type { Level, PageUrl };

export interface SidebarData {
  namespaces: SidebarNamespace[];
  /** Also each assembly that is in none. */
  packages: SidebarPackage[];
  /** The URL of each reference's folder, with a slash at its end unless it is the root. Their pages have cards. */
  references: string[];
  cardShards: number;
}

/** The guides' trees that are too long for each of their pages to hold. */
export type GuideTrees = {
  /** The URLs of the pages that show it, from the site's root. */
  pages: string[];
  links: SidebarLink[];
}[];

export interface SidebarLink {
  text: string;
  /** From the site's root. */
  href?: string;
  children?: SidebarLink[];
}

export type SidebarPackage = [name: string, url: string | 0, assemblies: number[]];
export type SidebarNamespace = [name: string, url: PageUrl, level: Level, types: SidebarType[]];
export type SidebarType = [name: string, url: PageUrl, level: Level, kind: TypeKind, assembly: number];

/** Owners and summaries repeat, so a card has their indexes in `texts`. */
export interface CardShard {
  texts: string[];
  cards: Card[];
}

export type Card = [
  key: string,
  owner: number,
  /** Each coloured token stands between two {@link TOKEN_MARK}s, after the first letter of its kind. */
  signature: string,
  summary: number,
  status?: "obsolete" | "experimental",
];

/** The one control character that JSON does not escape. */
export const TOKEN_MARK = "\x7f";
export const COLOURED_KINDS: readonly Token["kind"][] = ["keyword", "type", "name", "literal"];

export type ScriptMessage = [key: string, message: Message, writtenIn: string];

export type DataFiles = SearchFiles & {
  sidebar: SidebarData;
  guides: GuideTrees;
  [shard: `cards-${number}`]: CardShard;
  [lang: `messages-${string}`]: ScriptMessage[];
};

/** The global function that each data file calls with its name and content. */
export const RECEIVER = "csdocReceive";

/** Unlike an asset's, this name has no hash of the content: else editing one comment would change every page. */
export function dataPath(name: keyof DataFiles): string {
  return `csdoc-data/${name}.js`;
}

export function usualUrl(...names: string[]): string {
  return `api/${names.join(".")}.html`;
}

/** `List<T>` has the page `List-1`. */
export function usualTypeUrl(namespace: string, name: string): string {
  const withArity = name.replace(/<[^>]*>/g, (parameters) => `-${parameters.split(",").length}`);
  return usualUrl(namespace, withArity);
}

/** The pieces between which a name may break: after `.`, `_` or `/`, before `<`, and at a hump. */
export function wordsOfName(name: string): string[] {
  return name.split(/(?<=[._/])(?=\p{L})|(?<=\w)(?=<\p{L})|(?<=[\p{Ll}\d])(?=\p{Lu})/u);
}

/** The file with the cards of a page and its anchors, for a URL from the site's root. */
export function cardShard(url: string, shards: number): number {
  const [page = ""] = url.split("#", 1);
  return (hashesOf(page)[1] >>> 12) % shards;
}

/** Two hashes stand for a card's URL, which is often long. */
export function cardKey(url: string): string {
  const [first, second] = hashesOf(url);
  return `${digitsOf(first)}.${digitsOf(second)}`;
}

function hashesOf(text: string): [number, number] {
  let first = 0x811c9dc5 | 0;
  let second = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ code, 0x5bd1e995);
  }
  return [first, second];
}

/** A hash in base 36. Only its upper 30 bits are used, as a larger number is many times slower to print. */
function digitsOf(hash: number): string {
  return (hash >>> 2).toString(36);
}
