// Writes xrefmap.yml, through which DocFX sites and other csdoc sites link into this one.
import { overloadsUid, uidOf } from "../model/ids.ts";
import { fullLabelOf, labelOf, nameOf } from "../model/names.ts";
import type { ApiSymbol, TypeSymbol } from "../model/symbols.ts";
import { encodePath } from "../site/page-names.ts";
import type { Site } from "../site/site.ts";
import { HOME_PATH } from "../site/urls.ts";
import type { OutputFile } from "./output-file.ts";

/** Text that YAML reads as itself without quotes starts like this, and has none of the following in it. */
const PLAIN_START = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_]/i;
const SYNTAX = /[^ -~]|: | #|[ :]$/;

interface Reference {
  uid: string;
  name: string;
  href: string;
  commentId?: string;
  fullName?: string;
  nameWithType?: string;
}

export function xrefMapFile(site: Site): OutputFile {
  return { path: "xrefmap.yml", content: () => xrefMap(site) };
}

function xrefMap(site: Site): string {
  const entries = new Map<string, string>();
  for (const reference of referencesOf(site)) {
    if (reference.uid !== "" && !entries.has(reference.uid)) entries.set(reference.uid, print(reference));
  }
  // `sorted` makes DocFX search by halves, in this order.
  const sorted = [...entries.keys()].sort().map((uid) => entries.get(uid));
  const baseUrl = site.urls.publishedUrl(HOME_PATH);
  const base = baseUrl ? `baseUrl: ${scalar(baseUrl)}\n` : "";
  return `### YamlMime:XRefMap\nsorted: true\n${base}references:${sorted.length === 0 ? " []" : ""}\n${sorted.join("")}`;
}

function* referencesOf(site: Site): Generator<Reference> {
  for (const [symbol, path] of site.urls.paths) {
    const page = encodePath(path);
    yield referenceTo(symbol, page);
    if (symbol.kind !== "namespace") yield* memberReferences(symbol, page, site);
  }
  for (const { uid, title, path } of site.guides.pages) {
    if (uid !== undefined) yield { uid, name: title, href: encodePath(path) };
  }
}

function* memberReferences(type: TypeSymbol, page: string, { urls }: Site): Generator<Reference> {
  const [typeName, fullTypeName] = [nameOf(type), fullLabelOf(type)];
  function reference(uid: string, name: string, anchor: string, commentId: string): Reference {
    const href = `${page}#${anchor}`;
    return { uid, name, href, commentId, fullName: `${fullTypeName}.${name}`, nameWithType: `${typeName}.${name}` };
  }
  for (const member of type.members) {
    const anchors = urls.anchorsOf(member);
    if (!anchors) continue;
    yield reference(uidOf(member), labelOf(member), anchors.own, member.id);
    const uid = overloadsUid(member);
    if (uid && anchors.overloads)
      yield reference(uid, nameOf(member), anchors.overloads, `Overload:${uid.slice(0, -1)}`);
  }
}

function referenceTo(symbol: ApiSymbol, href: string): Reference {
  const name = labelOf(symbol);
  return { uid: uidOf(symbol), name, href, commentId: symbol.id, fullName: fullLabelOf(symbol), nameWithType: name };
}

/** Joined and not added up: entries wait to be sorted, and a sum of strings keeps all of its parts in memory. */
function print({ uid, name, href, commentId, fullName, nameWithType }: Reference): string {
  const parts = ["- uid: ", scalar(uid), "\n  name: ", scalar(name), "\n  href: ", scalar(href)];
  if (commentId !== undefined) parts.push("\n  commentId: ", scalar(commentId));
  if (fullName !== undefined) parts.push("\n  fullName: ", scalar(fullName));
  if (nameWithType !== undefined) parts.push("\n  nameWithType: ", scalar(nameWithType));
  parts.push("\n");
  return parts.join("");
}

/** A JSON string is YAML too, once the characters that YAML forbids or takes for line ends are escaped. */
function scalar(text: string): string {
  if (PLAIN_START.test(text) && !SYNTAX.test(text)) return text;
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escaped);
}
