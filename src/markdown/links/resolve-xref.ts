// Resolves `xref:uid#anchor?options` to a symbol, a guide, or a page of another site.

import type { Place } from "../../diagnostics/diagnostic.ts";
import { uidOf } from "../../model/ids.ts";
import { isMember } from "../../model/kinds.ts";
import { fullLabelOf, labelOf, labelWithType, nameOf } from "../../model/names.ts";
import { markdownRules } from "../rules.ts";
import { checkAnchor } from "./check-anchor.ts";
import type { Destinations } from "./destinations.ts";
import type { Found, Match } from "./find-symbol.ts";
import { decodeUrl, type Target } from "./target.ts";

/** With the option `optional`, only a whole uid links, and a failure is no fault. */
export function resolveXref(
  written: string,
  place: Place | undefined,
  destinations: Pick<Destinations, "pagesByUid" | "symbols" | "xrefs" | "report">,
): Target {
  // The `#` of a constructor's uid starts no anchor.
  const encoded = written.replace(/\.#(c?ctor)/, ".%23$1");
  const uid = decodeUrl(encoded.split(/[?#]/)[0] ?? "");
  const anchor = decodeUrl(/#([^?]*)/.exec(encoded)?.[1] ?? "");
  const options = new URLSearchParams(/\?([^#]*)/.exec(encoded)?.[1]);
  const text = options.get("text") ?? undefined;
  const display = options.get("displayProperty") ?? "name";
  const { pagesByUid, symbols, xrefs } = destinations;

  const page = pagesByUid.get(uid);
  if (page) {
    return {
      kind: "path",
      path: page.path,
      anchor: checkAnchor(anchor, page, place, destinations.report),
      label: text ?? page.title,
    };
  }
  const exact = symbols.byUid(uid);
  const external = exact ? undefined : (xrefs?.find(uid) ?? xrefs?.find(`${uid}*`));
  if (external) {
    const label = text ?? (display === "fullName" ? external.fullName : undefined) ?? external.name ?? uid;
    return {
      kind: "url",
      url: anchor ? `${external.url.split("#")[0]}#${encodeURIComponent(anchor)}` : external.url,
      label,
    };
  }

  const found = exact ?? (options.has("optional") ? undefined : symbols.byName(uid));
  if (found?.kind === "symbol") {
    return { kind: "symbol", symbol: found.symbol, label: text ?? labelFor(found, display) };
  }
  if (found) destinations.report({ rule: markdownRules.unresolvedXref, ...explain(uid, found), place });
  return { kind: "nowhere", label: text ?? options.get("alt") ?? uid };
}

function labelFor({ symbol, isGroup }: Match, display: string): string {
  if (isGroup && isMember(symbol)) {
    if (display === "fullName") return `${fullLabelOf(symbol.container)}.${nameOf(symbol)}`;
    return display === "nameWithType" ? `${nameOf(symbol.container)}.${nameOf(symbol)}` : nameOf(symbol);
  }
  if (display === "fullName") return fullLabelOf(symbol);
  return display === "nameWithType" ? labelWithType(symbol) : labelOf(symbol);
}

function explain(uid: string, found: Exclude<Found, Match>): { message: string; remedy: string } {
  if (found.kind === "ambiguous") {
    const choices = found.candidates.slice(0, 3).map((candidate) => `'${uidOf(candidate)}'`);
    return { message: `'${uid}' names more than one symbol.`, remedy: `Write ${choices.join(" or ")}.` };
  }
  const remedy = found.suggestion
    ? `Did you mean '${found.suggestion}'?`
    : 'Correct the name, or add the map of the site that has it to "xrefMaps".';
  return { message: `'${uid}' names no documented symbol or guide.`, remedy };
}
