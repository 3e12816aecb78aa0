// The search index: names and texts, as they are. Matching them is the browser's work, so building it costs little.

import { groupBy } from "../../collections/group.ts";
import type { Guide } from "../../markdown/guides/guide.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import {
  anchorStem,
  type SearchData,
  type SearchGuide,
  type SearchMember,
  type SearchNamespace,
  type SearchSection,
  type SearchType,
  usualUrl,
} from "../browser/format.ts";
import { levelIndex, pageUrl, type Summarized, summarizedMembersOf, summaryOf } from "../browser/symbols.ts";
import { type CatalogEntry, catalogOf } from "../catalog.ts";
import type { SiteContext } from "../context.ts";
import { encodePath } from "../links/page-names.ts";
import { statusOf } from "../symbol/status.ts";

interface Indexing extends SiteContext {
  /** The index of a text among all texts. */
  intern(text: string): number;
}

export function searchData(site: SiteContext): SearchData {
  const texts = new Map<string, number>();
  function intern(text: string): number {
    const index = texts.get(text) ?? texts.size;
    texts.set(text, index);
    return index;
  }
  const indexing = { ...site, intern };
  const namespaces = [...catalogOf(site).values()].map((entry) => indexNamespace(entry, indexing));
  const guides = site.guides.pages
    .filter((guide) => guide.path !== site.urls.notFoundPath)
    .map((guide) => indexGuide(guide, indexing));
  return { texts: [...texts.keys()], namespaces, guides };
}

function indexNamespace({ namespace, level, types }: CatalogEntry, site: Indexing): SearchNamespace {
  const name = nameOf(namespace);
  const text = site.intern(summaryOf(namespace, site));
  const rows = types.map((type) => indexType(type, name, site));
  return [name, pageUrl(namespace, usualUrl(name), site), levelIndex(level), text, rows];
}

function indexType(type: TypeSymbol, namespace: string, site: Indexing): SearchType {
  const name = nameOf(type);
  const url = pageUrl(type, usualUrl(namespace, name), site);
  const text = site.intern(summaryOf(type, site));
  return [name, url, levelIndex(levelOf(type)), type.kind, text, indexMembers(type, site)];
}

function indexMembers(type: TypeSymbol, site: Indexing): SearchMember[] {
  const members = summarizedMembersOf(site)(type);
  const byOverloadsAnchor = groupBy(members, ({ member }) => site.urls.anchorsOf(member)?.overloads);
  const groups = groupBy(members, ({ member }) => `${levelOf(member)} ${nameOf(member)}`);
  const url = site.urls.urlOf(type) ?? "";

  return [...groups.values()].flatMap((overloads): SearchMember[] => {
    const first = overloads[0]?.member;
    const anchors = first && site.urls.anchorsOf(first);
    if (!anchors) return [];
    // The overloads' anchor is the shorter, but leads to the first of them all, which may be in another group.
    const leadsHere = anchors.overloads !== undefined && byOverloadsAnchor.get(anchors.overloads)?.[0] === overloads[0];
    const anchor = (leadsHere && anchors.overloads) || anchors.own;
    const name = nameOf(first);
    const stem = anchorStem(url, name);
    const shortAnchor = anchor.startsWith(stem) ? `~${anchor.slice(stem.length)}` : anchor;
    const parameters = labelOf(first).slice(name.length);
    const texts = overloads.map(({ summary }) => site.intern(summary));
    const level = levelIndex(levelOf(first));
    return [[name, parameters, shortAnchor, level, first.kind, texts, overloads.every(isMinor) ? 1 : 0]];
  });
}

function isMinor({ member }: Summarized): boolean {
  const { explicitInterface, overrides, synthesis } = member;
  return Boolean(explicitInterface ?? overrides ?? synthesis) || statusOf(member) === "obsolete";
}

/** What stands under the guide's own title, or under none, is the guide's text. */
function indexGuide({ title, path, sections }: Guide, site: Indexing): SearchGuide {
  const opening: string[] = [];
  const rest: SearchSection[] = [];
  for (const section of sections) {
    if (section.id === undefined || (rest.length === 0 && section.title === title)) opening.push(section.text);
    else rest.push([section.title, encodeURIComponent(section.id), site.intern(section.text)]);
  }
  return [title, encodePath(path), site.intern(opening.join(" ").trim()), rest];
}
