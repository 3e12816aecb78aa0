// Writes xrefmap.yml, through which DocFX sites and other csdoc sites link into this one.
import type { Guide } from "../markdown/guide.ts";
import { overloadsUid, uidOf } from "../model/ids.ts";
import { isMember } from "../model/kinds.ts";
import { fullLabelOf, labelOf, nameOf } from "../model/names.ts";
import type { ApiSymbol } from "../model/symbols.ts";
import { encodePath } from "../site/page-names.ts";
import type { Site } from "../site/site.ts";
import { HOME_PATH } from "../site/urls.ts";
import type { OutputFile } from "./output-file.ts";
import type { Utf8 } from "./utf8.ts";

/** Text that YAML reads as itself without quotes starts like this, and has none of the following in it. */
const PLAIN_START = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_]/i;
const SYNTAX = /[^ -~]|: | #|[ :]$/;

const KEYS = {
  uid: Buffer.from("\n- uid: "),
  name: Buffer.from("\n  name: "),
  href: Buffer.from("\n  href: "),
  commentId: Buffer.from("\n  commentId: "),
  fullName: Buffer.from("\n  fullName: "),
  nameWithType: Buffer.from("\n  nameWithType: "),
};

interface Reference {
  name: string;
  href: string;
  commentId?: string;
  fullName?: string;
  nameWithType?: string;
}

export function xrefMapFile(site: Site): OutputFile {
  return { path: "xrefmap.yml", content: () => (out) => printXrefMap(site, out) };
}

function printXrefMap(site: Site, out: Utf8): void {
  const targets = targetsOf(site);
  const baseUrl = site.urls.publishedUrl(HOME_PATH);
  const base = baseUrl ? `baseUrl: ${scalar(baseUrl)}\n` : "";
  out.add(`### YamlMime:XRefMap\nsorted: true\n${base}references:${targets.size === 0 ? " []" : ""}`);
  // `sorted` makes DocFX search by halves, in this order.
  for (const uid of [...targets.keys()].sort()) {
    const target = targets.get(uid);
    if (target) printReference(uid, referenceTo(target, uid, site), out);
  }
  out.add("\n");
}

/** By uid, which the first to claim it keeps. A member also stands for its overloads. */
function targetsOf({ urls, guides }: Site): Map<string, ApiSymbol | Guide> {
  const targets = new Map<string, ApiSymbol | Guide>();
  function add(uid: string | undefined, target: ApiSymbol | Guide): void {
    if (uid && !targets.has(uid)) targets.set(uid, target);
  }
  for (const symbol of urls.paths.keys()) {
    add(uidOf(symbol), symbol);
    for (const member of symbol.kind === "namespace" ? [] : symbol.members) {
      if (!urls.anchorsOf(member)) continue;
      add(uidOf(member), member);
      add(overloadsUid(member), member);
    }
  }
  for (const guide of guides.pages) add(guide.uid, guide);
  return targets;
}

function referenceTo(target: ApiSymbol | Guide, uid: string, { urls }: Site): Reference {
  if (!("id" in target)) return { name: target.title, href: encodePath(target.path) };
  const href = urls.urlOf(target) ?? "";
  if (!isMember(target)) {
    const name = nameOf(target);
    return { name, href, commentId: target.id, fullName: fullLabelOf(target), nameWithType: name };
  }
  const { container } = target;
  const isGroup = uid !== uidOf(target);
  const name = isGroup ? nameOf(target) : labelOf(target);
  return {
    name,
    href: isGroup ? `${urls.urlOf(container)}#${urls.anchorsOf(target)?.overloads}` : href,
    commentId: isGroup ? `Overload:${uid.slice(0, -1)}` : target.id,
    fullName: `${fullLabelOf(container)}.${name}`,
    nameWithType: `${nameOf(container)}.${name}`,
  };
}

function printReference(uid: string, { name, href, commentId, fullName, nameWithType }: Reference, out: Utf8): void {
  printField(KEYS.uid, uid, out);
  printField(KEYS.name, name, out);
  printField(KEYS.href, href, out);
  printField(KEYS.commentId, commentId, out);
  printField(KEYS.fullName, fullName, out);
  printField(KEYS.nameWithType, nameWithType, out);
}

function printField(key: Uint8Array, value: string | undefined, out: Utf8): void {
  if (value === undefined) return;
  out.addBytes(key);
  out.add(scalar(value));
}

/** A JSON string is YAML too, once the characters that YAML forbids or takes for line ends are escaped. */
function scalar(text: string): string {
  if (PLAIN_START.test(text) && !SYNTAX.test(text)) return text;
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escaped);
}
