// What search can find.
import type { MemberKind, TypeKind } from "../../../src/model/symbols.ts";
import { anchorStem, type Level } from "../../../src/site/browser/format.ts";
import type { Name } from "./names.ts";

export interface Entry {
  group: "type" | "namespace" | "guide" | "member" | "section";
  kind: TypeKind | MemberKind | "namespace" | "guide";
  title: string;
  parameters?: string;
  /** What it is in: a member's type, a type's namespace, a section's guide. */
  parent?: Entry;
  /** For a type or a member, an index into the list of packages. */
  packageIndex?: number;
  /** The dotted parts of its title, without type parameters. */
  names: Shared<Name>[];
  /** The last of those. */
  name: Shared<Name>;
  /** A page's URL, or a member's packed anchor. {@link urlOf} knows which. */
  address: string;
  level: Level;
  /** One for each overload. */
  texts: Shared<Text>[];
  /** Its remarks and examples, once they are loaded. */
  prose: Shared<Text>[];
  isMinor?: boolean;
  /** Settles ties, the lowest first. */
  obscurity: number;
}

/** Entries share their names and texts, so that a query need judge each only once, and remember it by `id`. */
export type Shared<Value> = Value & { id: number };

export interface Text {
  written: string;
  folded: string;
}

/** From the site's root. */
export function urlOf({ group, address, parent, title }: Entry): string {
  if (group !== "member" || !parent) return address;
  const anchor = address.startsWith("~") ? anchorStem(parent.address, title) + address.slice(1) : address;
  return `${parent.address}#${anchor}`;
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
