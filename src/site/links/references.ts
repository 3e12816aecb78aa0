// What other sites can link to by uid: each page, member and group of overloads.

import { compareOrdinal } from "../../collections/compare.ts";
import type { Guide } from "../../markdown/guides/guide.ts";
import { overloadsUid, uidOf } from "../../model/ids.ts";
import { fullLabelOf, labelOf, nameOf } from "../../model/names.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { SiteContext } from "../context.ts";
import { encodePath } from "./page-names.ts";

export interface Reference {
  uid: string;
  name: string;
  /** From the site's root. */
  href: string;
  /** A guide has none of the rest. */
  commentId?: string;
  fullName?: string;
  nameWithType?: string;
}

/**
 * Yields the references in batches, in ordinal order of their uids. Of two with one uid, the first is kept.
 * A member's uid starts with its type's, so a batch is one page, or the few whose uids interleave when sorted.
 */
export function* referencesOf(site: SiteContext): Generator<Reference[]> {
  const pages = [
    ...[...site.urls.paths.keys()].map((symbol) => ({ uid: uidOf(symbol), list: () => onSymbolPage(symbol, site) })),
    ...site.guides.pages.map((guide) => ({ uid: guide.uid ?? "", list: () => [guideReference(guide)] })),
  ];
  let run: Reference[] = [];
  let greatest = "";
  for (const page of pages.filter(({ uid }) => uid !== "").sort(compareUids)) {
    if (run.length > 0 && page.uid > greatest) {
      yield inOrder(run);
      run = [];
    }
    for (const reference of page.list()) {
      run.push(reference);
      if (reference.uid > greatest) greatest = reference.uid;
    }
  }
  if (run.length > 0) yield inOrder(run);
}

function inOrder(references: Reference[]): Reference[] {
  return references.sort(compareUids).filter(({ uid }, index) => uid !== references[index - 1]?.uid);
}

function compareUids(a: { uid: string }, b: { uid: string }): number {
  return compareOrdinal(a.uid, b.uid);
}

function guideReference({ uid = "", title, path }: Guide): Reference {
  return { uid, name: title, href: encodePath(path) };
}

function onSymbolPage(symbol: NamespaceSymbol | TypeSymbol, { urls }: SiteContext): Reference[] {
  const href = urls.urlOf(symbol) ?? "";
  const name = nameOf(symbol);
  const fullName = fullLabelOf(symbol);
  const references = [{ uid: uidOf(symbol), name, href, commentId: symbol.id, fullName, nameWithType: name }];

  function add(uid: string, commentId: string, label: string, anchor: string): void {
    references.push({
      uid,
      name: label,
      href: `${href}#${anchor}`,
      commentId,
      fullName: `${fullName}.${label}`,
      nameWithType: `${name}.${label}`,
    });
  }

  for (const member of symbol.kind === "namespace" ? [] : symbol.members) {
    const anchors = urls.anchorsOf(member);
    if (!anchors) continue;
    add(uidOf(member), member.id, labelOf(member), anchors.own);
    const group = overloadsUid(member);
    if (group && anchors.overloads) add(group, `Overload:${group.slice(0, -1)}`, nameOf(member), anchors.overloads);
  }
  return references;
}
