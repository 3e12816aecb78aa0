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

/** Text that YAML reads as itself without quotes starts like this, and has none of the following in it. */
const PLAIN_START = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_]/i;
const SYNTAX = /[^ -~]|: | #|[ :]$/;

/** The text is made in pieces, as that of a very large library is more than one string can hold. */
const REFERENCES_PER_PIECE = 100;

interface Reference {
  name: string;
  href: string;
  commentId?: string;
  fullName?: string;
  nameWithType?: string;
}

export function xrefMapFile(site: Site): OutputFile {
  return { path: "xrefmap.yml", content: () => xrefMap(site) };
}

function xrefMap(site: Site): Uint8Array {
  const targets = targetsOf(site);
  // `sorted` makes DocFX search by halves, in this order.
  const uids = [...targets.keys()].sort();
  const baseUrl = site.urls.publishedUrl(HOME_PATH);
  const base = baseUrl ? `baseUrl: ${scalar(baseUrl)}\n` : "";
  const head = `### YamlMime:XRefMap\nsorted: true\n${base}references:${uids.length === 0 ? " []" : ""}\n`;

  function printUid(uid: string): string {
    const target = targets.get(uid);
    return target ? print(uid, referenceTo(target, uid, site)) : "";
  }

  const pieces = [head];
  for (let start = 0; start < uids.length; start += REFERENCES_PER_PIECE) {
    const some = uids.slice(start, start + REFERENCES_PER_PIECE);
    pieces.push(some.map(printUid).join(""));
  }
  return encode(pieces);
}

/** Into one buffer: V8 collects the whole heap again for every 64 MB of new ones. */
function encode(pieces: readonly string[]): Uint8Array {
  const bytes = Buffer.allocUnsafe(pieces.reduce((size, piece) => size + Buffer.byteLength(piece), 0));
  let length = 0;
  for (const piece of pieces) length += bytes.write(piece, length);
  return bytes;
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

function print(uid: string, { name, href, commentId, fullName, nameWithType }: Reference): string {
  const names = line("fullName", fullName) + line("nameWithType", nameWithType);
  return `- uid: ${scalar(uid)}\n${line("name", name)}${line("href", href)}${line("commentId", commentId)}${names}`;
}

function line(key: string, value: string | undefined): string {
  return value === undefined ? "" : `  ${key}: ${scalar(value)}\n`;
}

/** A JSON string is YAML too, once the characters that YAML forbids or takes for line ends are escaped. */
function scalar(text: string): string {
  if (PLAIN_START.test(text) && !SYNTAX.test(text)) return text;
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escaped);
}
