// Cuts the search index into pieces. No comment is read for that, so a site's files can be listed before any is made.
import type { Guide } from "../../markdown/guides/guide.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { catalogOf } from "../catalog.ts";
import { siteIndex } from "../context.ts";

/** These keep a piece so small that unpacking it holds up no keystroke. */
const TYPES_PER_PIECE = 5000;
const MEMBERS_PER_PIECE = 2000;
const CHARACTERS_PER_PIECE = 500_000;

export interface Piece<Item> {
  /** How many items the pieces before it hold. */
  first: number;
  items: Item[];
}

export interface Pieces {
  types: Piece<TypeSymbol>[];
  /** The types whose members each holds. */
  members: Piece<TypeSymbol>[];
  guides: Piece<Guide>[];
}

export const piecesOf = siteIndex((site): Pieces => {
  const types = [...catalogOf(site).values()].flatMap((entry) => entry.types);
  const guides = site.guides.pages.filter((guide) => guide.path !== site.urls.notFoundPath);
  return {
    types: cut(types, TYPES_PER_PIECE, () => 1),
    // Hidden members count too, which is near enough.
    members: cut(types, MEMBERS_PER_PIECE, (type) => 1 + type.members.length),
    guides: cut(guides, CHARACTERS_PER_PIECE, ({ sections }) =>
      sections.reduce((sum, { text }) => sum + text.length, 0),
    ),
  };
});

function cut<Item>(items: readonly Item[], most: number, sizeOf: (item: Item) => number): Piece<Item>[] {
  const pieces: Piece<Item>[] = [];
  let room = 0;
  for (const [index, item] of items.entries()) {
    if (room <= 0) {
      pieces.push({ first: index, items: [] });
      room = most;
    }
    pieces.at(-1)?.items.push(item);
    room -= sizeOf(item);
  }
  return pieces;
}
