// Unpacks the search index into one list of everything that can be found.
import {
  anchorStem,
  type Level,
  type SearchData,
  type SearchGuide,
  type SearchMember,
  type SearchNamespace,
  type SearchType,
  usualUrl,
} from "../../../src/site/browser/format.ts";
import { fold, type Name, parseName } from "./names.ts";

/** A summary that more types than this share says nothing about any of them. */
const MAX_TYPES_PER_SUMMARY = 4;

export interface Entry {
  group: "type" | "namespace" | "guide" | "member" | "section";
  /** Such as `class` and `method`. */
  kind: string;
  title: string;
  parameters?: string;
  /** What it is in: a member's type, a type's namespace, a section's guide. */
  parent?: Entry;
  /** The dotted parts of its title, without type parameters. */
  names: Shared<Name>[];
  /** The last of those. */
  name: Shared<Name>;
  /** A page's URL, or a member's packed anchor. {@link urlOf} knows which. */
  address: string;
  level: Level;
  /** One for each overload. */
  texts: Shared<Text>[];
  isMinor?: boolean;
  /** Settles ties, the lowest first. */
  obscurity: number;
}

/** Entries share their names and texts, so that a query need judge each only once, and remember it by `id`. */
export type Shared<Value> = Value & { id: number };

export interface SearchIndex {
  entries: Entry[];
  nameCount: number;
  textCount: number;
}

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

export function unpack(data: SearchData): SearchIndex {
  const allTexts = data.texts.map((written, id) => ({ id, written, folded: fold(written) }));
  const allNames = new Map<string, Shared<Name>>();
  const entries: Entry[] = [];
  const typesByText = countTypesByText(data);

  const textsOf = (...indexes: number[]) =>
    indexes.map((index) => allTexts[index]).filter((text) => text !== undefined);
  const namesOf = (title: string) => dottedParts(title).map(nameOf);

  function nameOf(text: string): Shared<Name> {
    const name = allNames.get(text) ?? Object.assign(parseName(text), { id: allNames.size });
    allNames.set(text, name);
    return name;
  }

  /** Gives every entry the same fields in the same order, which makes a pass over them several times as fast. */
  function add(given: Omit<Entry, "name">): Entry {
    const { group, kind, title, parameters, parent, names, address, level, texts, isMinor = false, obscurity } = given;
    const name = names.at(-1) ?? nameOf(title);
    const entry = { group, kind, title, parameters, parent, names, name, address, level, texts, isMinor, obscurity };
    entries.push(entry);
    return entry;
  }

  function addNamespace([title, url, level, text, types]: SearchNamespace): void {
    const names = namesOf(title);
    const common = { title, names, level, address: url || usualUrl(title), texts: textsOf(text) };
    const namespace = add({ ...common, group: "namespace", kind: "namespace", obscurity: names.length });
    for (const type of types) addType(type, namespace);
  }

  function addType([title, url, level, kind, text, members]: SearchType, parent: Entry): void {
    const names = namesOf(title);
    // A library's main types are near its root, and have short names, many members and a summary of their own.
    const isBoilerplate = (typesByText.get(text) ?? 0) > MAX_TYPES_PER_SUMMARY;
    const depth = parent.obscurity + names.length + (isBoilerplate ? 2 : 0);
    const obscurity = depth + title.length / 16 - Math.log2(members.length + 1) / 3;
    const common = { title, names, level, address: url || usualUrl(parent.title, title), texts: textsOf(text) };
    const type = add({ ...common, group: "type", kind, parent, obscurity });
    for (const member of members) addMember(member, type);
  }

  function addMember([title, parameters, anchor, level, kind, texts, isMinor]: SearchMember, parent: Entry): void {
    add({
      group: "member",
      kind,
      title,
      parameters,
      parent,
      names: title.includes("operator ") ? [nameOf(title)] : namesOf(title),
      address: anchor,
      level,
      texts: textsOf(...texts),
      isMinor: isMinor === 1,
      obscurity: parent.obscurity - Math.log2(texts.length) / 3,
    });
  }

  function addGuide([title, url, text, sections]: SearchGuide): void {
    const common = { kind: "guide", level: 0, obscurity: 0 };
    const names = [nameOf(title)];
    const parent = add({ ...common, group: "guide", title, names, address: url, texts: textsOf(text) });
    for (const [heading, anchor, passage] of sections) {
      const own = { title: heading, names: [nameOf(heading)], address: `${url}#${anchor}`, texts: textsOf(passage) };
      add({ ...common, ...own, group: "section", parent });
    }
  }

  data.namespaces.forEach(addNamespace);
  data.guides.forEach(addGuide);
  return { entries, nameCount: allNames.size, textCount: allTexts.length };
}

function countTypesByText({ namespaces }: SearchData): Map<number, number> {
  const counts = new Map<number, number>();
  for (const [, , , , types] of namespaces) {
    for (const [, , , , text] of types) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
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
