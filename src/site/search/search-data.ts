// The search index: names and texts, as they are. Matching them is the browser's work, so building it costs little.
import { groupBy } from "../../collections/group.ts";
import type { Guide } from "../../markdown/guides/guide.ts";
import { nameOf } from "../../model/names.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { usualUrl } from "../browser/format.ts";
import { levelIndex, pageUrl, summaryOf } from "../browser/symbols.ts";
import { catalogOf, namespaceTitle, shownMembersOf } from "../catalog.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { encodePath } from "../links/page-names.ts";
import { packageNameOf } from "../packages/packages.ts";
import type {
  Layer,
  SearchContents,
  SearchFiles,
  SearchGuide,
  SearchLayers,
  SearchNamespace,
  SearchSection,
  SearchType,
} from "./format.ts";
import { membersData, proseData, signaturesData } from "./member-data.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { Texts } from "./texts.ts";

export interface SearchFile {
  name: keyof SearchFiles;
  data(): unknown;
}

const packagesOf = siteIndex((site) => {
  const types = piecesOf(site).types.flatMap(({ items }) => items);
  return [...new Set(types.map(packageNameOf))].sort();
});

export function searchFiles(site: SiteContext): SearchFile[] {
  function layer<Name extends Layer, Item>(
    name: Name,
    pieces: Piece<Item>[],
    dataOf: (piece: Piece<Item>, site: SiteContext) => SearchLayers[Name],
  ): SearchFile[] {
    return pieces.map((piece, index) => ({
      name: `search-${name as Layer}-${index}`,
      data: () => dataOf(piece, site),
    }));
  }
  const { types, guides, members } = piecesOf(site);
  return [
    { name: "search", data: () => contentsOf(site) },
    ...layer("types", types, typesData),
    ...layer("guides", guides, guidesData),
    ...layer("members", members, membersData),
    ...layer("prose", members, proseData),
    ...layer("signatures", members, signaturesData),
  ];
}

function contentsOf(site: SiteContext): SearchContents {
  const { types, guides, members } = piecesOf(site);
  const count = members.length;
  return {
    packages: packagesOf(site),
    pieces: { types: types.length, guides: guides.length, members: count, prose: count, signatures: count },
  };
}

function typesData({ items }: Piece<TypeSymbol>, site: SiteContext): SearchLayers["types"] {
  const texts = new Texts();
  const namespaces = [...groupBy(items, (type) => type.namespace)].flatMap(([key, types]): SearchNamespace[] => {
    const entry = catalogOf(site).get(key);
    if (!entry) return [];
    const name = namespaceTitle(entry.namespace, site.words);
    const text = texts.indexOf(summaryOf(entry.namespace, site));
    const rows = types.map((type) => typeRow(type, name, texts, site));
    return [[name, pageUrl(entry.namespace, usualUrl(name), site), levelIndex(entry.level), text, rows]];
  });
  return { texts: texts.all(), namespaces };
}

function typeRow(type: TypeSymbol, namespace: string, texts: Texts, site: SiteContext): SearchType {
  const name = nameOf(type);
  const url = pageUrl(type, usualUrl(namespace, name), site);
  const text = texts.indexOf(summaryOf(type, site));
  const memberCount = new Set(shownMembersOf(site)(type).map((member) => member.name)).size;
  const packageIndex = packagesOf(site).indexOf(packageNameOf(type));
  return [name, url, levelIndex(levelOf(type)), type.kind, text, memberCount, packageIndex];
}

function guidesData({ items }: Piece<Guide>): SearchLayers["guides"] {
  const texts = new Texts();
  const guides = items.map((guide) => guideRow(guide, texts));
  return { texts: texts.all(), guides };
}

/** What stands under the guide's own title, or under none, is the guide's text. */
function guideRow({ title, path, sections }: Guide, texts: Texts): SearchGuide {
  const opening: string[] = [];
  const rest: SearchSection[] = [];
  for (const section of sections) {
    if (section.id === undefined || (rest.length === 0 && section.title === title)) opening.push(section.text);
    else rest.push([section.title, encodeURIComponent(section.id), texts.indexOf(section.text)]);
  }
  return [title, encodePath(path), texts.indexOf(opening.join(" ").trim()), rest];
}
