// What search can find.
import type { MemberKind, TypeKind } from "../../../src/model/symbols.ts";
import { anchorStem, type Level, type Role, unpackAnchor } from "../../../src/site/search/format.ts";
import type { Name } from "./names.ts";

export interface Entry {
  id: number;
  group: "type" | "package" | "namespace" | "guide" | "member" | "section";
  kind: TypeKind | MemberKind | "package" | "namespace" | "guide";
  title: string;
  parameters?: string;
  /** What it is in: a member's type, a type's namespace, a section's guide. */
  parent?: Entry;
  /** That of a type or a member, or a package's own. */
  packageName?: EntryName;
  /** The dotted parts of its title, without type parameters. */
  names: EntryName[];
  /** The last of those. */
  name: EntryName;
  /** A page's URL, or a member's packed anchor. {@link urlOf} knows which. */
  address: string;
  level: Level;
  /** One for each overload. A missing summary is an empty text. */
  texts: readonly Text[];
  /** Its remarks and examples, once they are loaded. */
  prose: Text[];
  role: Role;
  /** Settles ties, the lowest first. */
  obscurity: number;
}

/** Entries share their names and texts, so that a query need judge each only once, and remember it by `id`. */
export type Shared<Value> = Value & { id: number };

export interface EntryName extends Shared<Name> {
  /** Those whose `name` it is. */
  entries: Entry[];
  /** Those whose parent or package has it. */
  held: Entry[];
}

export interface Text {
  id: number;
  written: string;
  folded: string;
  /** Those that have it. */
  entries: Entry[];
}

/** From the site's root. */
export function urlOf({ group, address, parent, title }: Entry): string {
  if (group !== "member" || !parent) return address;
  return `${parent.address}#${unpackAnchor(address, anchorStem(parent.address), title)}`;
}

/** `Outer<T>.Inner` has `Outer` and `Inner`. Type arguments may be unfinished, as they are while being typed. */
export function dottedParts(text: string): string[] {
  if (!text.includes("<")) return text.split(".");
  let bare = "";
  let depth = 0;
  for (const character of text) {
    if (character === "<") depth++;
    else if (character === ">" && depth > 0) depth--;
    else if (depth === 0) bare += character;
  }
  return bare.split(".");
}
