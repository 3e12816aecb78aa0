// Writes xrefmap.yml, through which DocFX sites and other csdoc sites link into this one.
import { type Reference, referencesOf } from "../site/links/references.ts";
import { HOME_PATH } from "../site/links/urls.ts";
import type { Site } from "../site/site.ts";
import type { OutputFile } from "./output-file.ts";
import { outputRules } from "./rules.ts";

/** Cloudflare takes no larger file. */
const MAX_MEBIBYTES = 25;

/** A map that is too large leaves these out for its members. Readers show `name` where a longer name is missing. */
const OPTIONAL_FIELDS = ["commentId", "fullName", "nameWithType"] as const;

type Detail = "whole" | "brief";

/** Text that YAML reads as itself without quotes starts like this, and has none of the following in it. */
const PLAIN_START = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_]/i;
const SYNTAX = /[^ -~]|: | #|[ :]$/;

export function xrefMapFile(site: Site, maxBytes = MAX_MEBIBYTES * 2 ** 20): OutputFile {
  return { path: "xrefmap.yml", content: () => fittingMap(site, maxBytes) };
}

function fittingMap(site: Site, maxBytes: number): Uint8Array {
  const whole = mayFit(site, maxBytes) ? xrefMapOf(site, "whole") : undefined;
  if (whole && whole.length <= maxBytes) return whole;

  const brief = xrefMapOf(site, "brief");
  const lead = `xrefmap.yml leaves out its members' ${OPTIONAL_FIELDS.join(", ")}`;
  const limit = `${MAX_MEBIBYTES} MiB, the most that some hosts take`;
  const fits = brief.length <= maxBytes;
  site.report({
    rule: outputRules.largeXrefMap,
    message: fits ? `${lead} to stay within ${limit}.` : `${lead}, and is still over ${limit}.`,
    remedy: fits ? undefined : 'If yours refuses it, set "writeXrefMap" to false in csdoc.json.',
  });
  return brief;
}

/** Whether the values alone are within the limit. Counting them is much faster than printing them. */
function mayFit(site: Site, maxBytes: number): boolean {
  let length = 0;
  for (const references of referencesOf(site)) {
    for (const reference of references) for (const value of Object.values(reference)) length += value.length;
  }
  return length <= maxBytes;
}

/** As bytes, since a very large site's map is longer than a string may be. */
function xrefMapOf(site: Site, detail: Detail): Uint8Array {
  const baseUrl = site.urls.publishedUrl(HOME_PATH);
  // `sorted` makes DocFX search by halves, in ordinal order.
  const header = `### YamlMime:XRefMap\nsorted: true\n${baseUrl ? `baseUrl: ${scalar(baseUrl)}\n` : ""}references:`;
  const entries = Array.from(referencesOf(site), (references) => Buffer.from(entriesOf(references, detail)));
  return Buffer.concat([Buffer.from(header), ...entries, Buffer.from(entries.length === 0 ? " []\n" : "\n")]);
}

function entriesOf(references: readonly Reference[], detail: Detail): string {
  let entries = "";
  for (const reference of references) {
    const { uid, name, href } = reference;
    entries += `\n- uid: ${scalar(uid)}\n  name: ${scalar(name)}\n  href: ${scalar(href)}`;
    const isMember = href.includes("#");
    if (isMember && detail === "brief") continue;
    for (const field of OPTIONAL_FIELDS) {
      const value = reference[field];
      if (value) entries += `\n  ${field}: ${scalar(value)}`;
    }
  }
  return entries;
}

/** A JSON string is YAML too, once the characters that YAML forbids or takes for line ends are escaped. */
function scalar(text: string): string {
  if (PLAIN_START.test(text) && !SYNTAX.test(text)) return text;
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escaped);
}
