// The search index: names and texts, as they are. Matching them is the browser's work, so building it costs little.
import { memoizeLast } from "../../caching/recent.ts";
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
import { packageNameOf, packagesOf } from "../packages/packages.ts";
import type {
  Layer,
  SearchContents,
  SearchFiles,
  SearchGuide,
  SearchLayers,
  SearchNamespace,
  SearchPackage,
  SearchSection,
  SearchType,
} from "./format.ts";
import { memberLayers } from "./member-data.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { Texts } from "./texts.ts";

const MEMBER_LAYERS = ["members", "prose", "signatures"] as const;

export interface SearchFile {
  name: keyof SearchFiles;
  data(): unknown;
}

/** The names that types are filed under, and the packages that have none. */
const packageRowsOf = siteIndex((site) => {
  const packages = packagesOf(site);
  const withTypes = new Set(piecesOf(site).types.flatMap(({ items }) => items.map(packageNameOf)));
  return [...new Set([...withTypes, ...packages.keys()])].sort().map((name): SearchPackage => {
    const { path, description = "" } = packages.get(name) ?? {};
    return [name, path ? encodePath(path) : 0, description, withTypes.has(name) ? 1 : 0];
  });
});

export function searchFiles(site: SiteContext): SearchFile[] {
  const { types, guides, members } = piecesOf(site);
  // A piece's three files are written one after another, so only the latest is kept.
  const layersOf = memoizeLast((piece: Piece<TypeSymbol>) => memberLayers(piece, site));
  return [
    { name: "search", data: () => contentsOf(site) },
    ...types.map((piece, index) => pieceFile("types", index, () => typesData(piece, site))),
    ...guides.map((piece, index) => pieceFile("guides", index, () => guidesData(piece))),
    ...members.flatMap((piece, index) =>
      MEMBER_LAYERS.map((layer) => pieceFile(layer, index, () => layersOf(piece)[layer])),
    ),
  ];
}

function pieceFile<Name extends Layer>(layer: Name, index: number, data: () => SearchLayers[Name]): SearchFile {
  return { name: `search-${layer as Layer}-${index}`, data };
}

function contentsOf(site: SiteContext): SearchContents {
  const { types, guides, members } = piecesOf(site);
  const count = members.length;
  return {
    packages: packageRowsOf(site),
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
  const packageIndex = packageRowsOf(site).findIndex(([each]) => each === packageNameOf(type));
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
