// Writes xrefmap.yml, through which DocFX sites and other csdoc sites link into this one.
import { type Reference, referencesOf } from "../site/links/references.ts";
import { HOME_PATH } from "../site/links/urls.ts";
import type { Site } from "../site/site.ts";
import type { OutputFile } from "./output-file.ts";

/** Text that YAML reads as itself without quotes starts like this, and has none of the following in it. */
const PLAIN_START = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_]/i;
const SYNTAX = /[^ -~]|: | #|[ :]$/;

export function xrefMapFile(site: Site): OutputFile {
  return { path: "xrefmap.yml", content: () => xrefMapOf(site) };
}

/** As bytes, since a very large site's map is longer than a string may be. */
function xrefMapOf(site: Site): Uint8Array {
  const baseUrl = site.urls.publishedUrl(HOME_PATH);
  // `sorted` makes DocFX search by halves, in ordinal order.
  const header = `### YamlMime:XRefMap\nsorted: true\n${baseUrl ? `baseUrl: ${scalar(baseUrl)}\n` : ""}references:`;
  const entries = Array.from(referencesOf(site), (references) => Buffer.from(entriesOf(references)));
  return Buffer.concat([Buffer.from(header), ...entries, Buffer.from(entries.length === 0 ? " []\n" : "\n")]);
}

function entriesOf(references: readonly Reference[]): string {
  let entries = "";
  for (const { uid, name, href, commentId, fullName, nameWithType } of references) {
    entries += `\n- uid: ${scalar(uid)}\n  name: ${scalar(name)}\n  href: ${scalar(href)}`;
    if (commentId) entries += `\n  commentId: ${scalar(commentId)}`;
    if (fullName) entries += `\n  fullName: ${scalar(fullName)}`;
    if (nameWithType) entries += `\n  nameWithType: ${scalar(nameWithType)}`;
  }
  return entries;
}

/** A JSON string is YAML too, once the characters that YAML forbids or takes for line ends are escaped. */
function scalar(text: string): string {
  if (PLAIN_START.test(text) && !SYNTAX.test(text)) return text;
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escaped);
}
