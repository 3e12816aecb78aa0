// The search index, in pieces that the script loads as a query needs them. Nothing here may need Node.
// Each piece lists its texts once, and everything else in it refers to them by index.
import type { MemberKind, TypeKind } from "../../model/symbols.ts";

/** An index into `ACCESS_LEVELS`. */
export type Level = number;

/** A page's URL from the site's root, or `0` where it is what `usualUrl` gives. */
export type PageUrl = string | 0;

/** A layer is all the pieces of one kind. The last three are cut alike: their pieces of one number cover the same types. */
export interface SearchLayers {
  types: { texts: string[]; namespaces: SearchNamespace[] };
  guides: { texts: string[]; guides: SearchGuide[] };
  /** `firstType` counts through all the pieces of types. */
  members: { texts: string[]; firstType: number; types: SearchMember[][] };
  /** Remarks and examples. */
  prose: { texts: string[]; rows: [position: Position, text: number][] };
  /** Its texts are types, as C# writes them. */
  signatures: { texts: string[]; rows: SearchSignature[] };
}

export type Layer = keyof SearchLayers;

export interface SearchContents {
  packages: SearchPackage[];
  /** How many pieces each layer has. */
  pieces: Record<Layer, number>;
}

export type SearchFiles = { search: SearchContents } & {
  [Name in Layer as `search-${Name}-${number}`]: SearchLayers[Name];
};

/** Also an assembly that is in no package, which has no URL. */
export type SearchPackage = [name: string, url: string | 0, description: string, hasTypes: 0 | 1];

/** In a list of a piece's types in which each is followed by its members. */
export type Position = number;

/** A namespace with many types goes on in the next piece. */
export type SearchNamespace = [name: string, url: PageUrl, level: Level, text: number, types: SearchType[]];

export type SearchType = [
  name: string,
  url: PageUrl,
  level: Level,
  kind: TypeKind,
  text: number,
  memberCount: number,
  /** An index into `packages`. */
  packageIndex: number,
];

/** The overloads of one name that one audience sees. */
export type SearchMember = [
  name: string,
  /** The first overload's. */
  parameters: string,
  /** As {@link packAnchor} gives it. */
  anchor: string,
  level: Level,
  kind: MemberKind,
  /** One for each overload. */
  texts: number[],
  /** An index into {@link ROLES}. */
  role: number,
];

/** A `minor` member is seldom sought: an override, an obsolete member and the like. */
export const ROLES = ["usual", "minor", "extension"] as const;
export type Role = (typeof ROLES)[number];

/** One overload. Its outputs are its result and its `out` parameters. */
export type SearchSignature = [position: Position, isOfInstance: 0 | 1, inputs: number[], outputs: number[]];

export type SearchGuide = [title: string, url: string, text: number, sections: SearchSection[]];
export type SearchSection = [title: string, anchor: string, text: number];

/** What the anchors of a type's members start with. */
export function anchorStem(pageUrl: string): string {
  return pageUrl.slice(pageUrl.lastIndexOf("/") + 1, -"html".length).replace(/\W/g, "_");
}

/** A leading `~` stands for the stem, and `*` for the stem and the member's name. */
export function packAnchor(anchor: string, stem: string, name: string): string {
  if (!anchor.startsWith(stem)) return anchor;
  const isNamed = anchor.startsWith(name, stem.length);
  return isNamed ? `*${anchor.slice(stem.length + name.length)}` : `~${anchor.slice(stem.length)}`;
}

export function unpackAnchor(packed: string, stem: string, name: string): string {
  return packed.replace(/^[~*]/, (mark) => (mark === "*" ? stem + name : stem));
}
