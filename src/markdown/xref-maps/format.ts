// Reads the text of an xrefmap.yml or xrefmap.json.
import { fieldOf, parseJson, textFieldOf } from "../../workspace/formats/json.ts";
import { parseYaml } from "../yaml.ts";

export interface XrefEntry {
  uid: string;
  /** Absolute, and http or https. */
  url: string;
  name?: string;
  fullName?: string;
  commentId?: string;
}

/** Another map, which has the uids that start with a prefix. */
export interface Redirection {
  uidPrefix: string;
  href: string;
}

export type ParsedMap = { entries: XrefEntry[]; redirections: Redirection[] } | { problem: string; remedy: string };

const LINE = /^(- | {2}|)([\w.]+):(?: (.*))?$/;
/** A scalar that starts with a letter and holds no comment means just what it says. */
const PLAIN = /^[\p{L}_](?!.* #)/u;

/** `address` is the URL that the map came from, which its relative links start from unless it has a `baseUrl`. */
export function parseXrefMap(text: string, address: string | undefined): ParsedMap {
  const map = parseJson(text) ?? scanLines(text) ?? fieldOf(parseYaml(text), "value");
  const redirections = [fieldOf(map, "redirections")].flat().flatMap((each) => {
    const href = textFieldOf(each, "href");
    return href ? [{ uidPrefix: textFieldOf(each, "uidPrefix") ?? "", href }] : [];
  });
  const references = fieldOf(map, "references") || (redirections.length > 0 ? [] : undefined);
  if (!Array.isArray(references)) {
    return { problem: "has no list of references", remedy: "Give the xrefmap.yml at the root of the other site." };
  }
  const base = textFieldOf(map, "baseUrl")?.replace(/\/*$/, "/") ?? address;
  const entries = references.flatMap((reference) => entryOf(reference, base) ?? []);
  if (entries.length > 0 || references.length === 0) return { entries, redirections };
  return {
    problem: "does not say where its site is",
    remedy: "Add a line such as 'baseUrl: https://example.org/' to it.",
  };
}

function entryOf(reference: unknown, base: string | undefined): XrefEntry | undefined {
  const uid = textFieldOf(reference, "uid");
  const href = textFieldOf(reference, "href");
  if (uid === undefined || href === undefined || !URL.canParse(href, base)) return undefined;
  const url = new URL(href, base).href;
  if (!/^https?:/.test(url)) return undefined;
  const [name, fullName, commentId] = ["name", "fullName", "commentId"].map((key) => textFieldOf(reference, key));
  return { uid, url, name, fullName, commentId };
}

/** The layout that generators write, read many times faster than a YAML parser would. Undefined for any other. */
function scanLines(text: string): unknown {
  const header: Record<string, unknown> = {};
  const references: Record<string, unknown>[] = [];
  for (const line of text.split(/\r?\n/)) {
    if (line === "" || line.startsWith("#")) continue;
    const [, indent, key, written = ""] = LINE.exec(line) ?? [];
    if (key === undefined || key === "redirections" || /^[[{|>&*]/.test(written)) return undefined;
    if (indent === "- ") references.push({});
    const owner = indent === "" ? header : references.at(-1);
    if (!owner) return undefined;
    owner[key] = PLAIN.test(written) ? written : fieldOf(parseYaml(written), "value");
  }
  return "references" in header ? { ...header, references } : undefined;
}
