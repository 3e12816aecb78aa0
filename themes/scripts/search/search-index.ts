// Unpacks the pieces of the search index into one list of everything that can be found.
import { memoize } from "../../../src/caching/memoize.ts";
import { usualUrl } from "../../../src/site/browser/format.ts";
import {
  type Layer,
  ROLES,
  type Role,
  type SearchGuide,
  type SearchLayers,
  type SearchMember,
  type SearchNamespace,
  type SearchPackage,
  type SearchType,
} from "../../../src/site/search/format.ts";
import { dottedParts, type Entry, type EntryName, type Shared, type Text } from "./entries.ts";
import { fold, parseName } from "./names.ts";
import { parseType, type TypeTree } from "./type-tree.ts";

/** A summary that more types than this share says nothing about any of them. */
const MAX_TYPES_PER_SUMMARY = 4;

/** One overload of a member. */
export interface Signature {
  entry: Entry;
  /** The type that it is called on. */
  receiver?: Shared<TypeTree>;
  inputs: Shared<TypeTree>[];
  outputs: Shared<TypeTree>[];
}

type Texts = readonly Text[];

/** A layer's pieces are added in order, those of members after the types', and the last two after the members'. */
export class SearchIndex {
  readonly entries: Entry[] = [];
  /** The same in runs that have the same dotted name but for its last part, such as a type's members. */
  readonly siblings: [Entry, ...Entry[]][] = [];
  readonly signatures: Signature[] = [];
  readonly names = new Map<string, EntryName>();
  /** Those that have types, by their IDs. */
  readonly packageNames = new Map<string, EntryName>();
  readonly typeTrees = new Map<string, Shared<TypeTree>>();
  readonly texts: Text[] = [];
  readonly #namespaces = new Map<string, Entry>();
  readonly #types: Entry[] = [];
  #packages: EntryName[] = [];
  readonly #dottedNames = memoize((title: string) => dottedParts(title).map((part) => this.#name(part)));
  /** For each piece of members, the entries that its positions stand for. */
  readonly #positions: Entry[][] = [];

  readonly add: { [Name in Layer]: (piece: SearchLayers[Name], number: number) => void } = {
    types: ({ texts, namespaces }) => {
      const shared = this.#share(texts);
      const typesByText = countTypesByText(namespaces);
      for (const namespace of namespaces) {
        const parent = this.#namespaces.get(namespace[0]) ?? this.#addNamespace(namespace, shared);
        for (const type of namespace[4]) this.#addType(type, parent, shared, typesByText);
      }
    },
    guides: ({ texts, guides }) => {
      const shared = this.#share(texts);
      for (const guide of guides) this.#addGuide(guide, shared);
    },
    members: ({ texts, firstType, types }, number) => {
      const shared = this.#share(texts);
      this.#positions[number] = types.flatMap((members, offset) => {
        const type = this.#types[firstType + offset];
        return type ? [type, ...members.map((member) => this.#addMember(member, type, shared))] : [];
      });
    },
    prose: ({ texts, rows }, number) => {
      const shared = this.#share(texts);
      for (const [position, index] of rows) {
        const [entry, text] = [this.#positions[number]?.[position], shared[index]];
        if (!entry || !text) continue;
        entry.prose.push(text);
        text.entries.push(entry);
      }
    },
    signatures: ({ texts, rows }, number) => {
      const trees = texts.map((text) => this.#typeTree(text));
      for (const [position, isOfInstance, inputs, outputs] of rows) {
        const entry = this.#positions[number]?.[position];
        const receiver = isOfInstance && entry?.parent ? this.#typeTree(entry.parent.title) : undefined;
        if (!entry) continue;
        this.signatures.push({ entry, receiver, inputs: pick(trees, inputs), outputs: pick(trees, outputs) });
      }
    },
  };

  /** They come before any piece. */
  addPackages(packages: readonly SearchPackage[]): void {
    this.#packages = packages.map(([title, address, description, hasTypes]) => {
      const packageName = this.#name(title);
      if (hasTypes) this.packageNames.set(title, packageName);
      const own = { title, names: this.#dottedNames(title), packageName, texts: this.#share([description]) };
      if (address) this.#addEntry({ ...own, address, group: "package", kind: "package", level: 0, obscurity: 0 });
      return packageName;
    });
  }

  #share(texts: readonly string[]): Texts {
    return texts.map((written) => {
      const text = { id: this.texts.length, written, folded: fold(written), entries: [] };
      this.texts.push(text);
      return text;
    });
  }

  #name(text: string): EntryName {
    const known = this.names.get(text);
    if (known) return known;
    const { folded, starts, letters } = parseName(text);
    const name = { folded, starts, letters, id: this.names.size, entries: [], held: [] };
    this.names.set(text, name);
    return name;
  }

  #typeTree(text: string): Shared<TypeTree> {
    const known = this.typeTrees.get(text);
    if (known) return known;
    const { name, args } = parseType(text);
    const tree = { written: text, name, args, id: this.typeTrees.size };
    this.typeTrees.set(text, tree);
    return tree;
  }

  /** Gives every entry the same fields in the same order, which makes a pass over them several times as fast. */
  #addEntry(given: Omit<Entry, "id" | "name" | "prose" | "role"> & { role?: Role }): Entry {
    const entry: Entry = {
      id: this.entries.length,
      group: given.group,
      kind: given.kind,
      title: given.title,
      parameters: given.parameters,
      parent: given.parent,
      packageName: given.packageName,
      names: given.names,
      name: given.names.at(-1) ?? this.#name(given.title),
      address: given.address,
      level: given.level,
      texts: given.texts,
      prose: [],
      role: given.role ?? "usual",
      obscurity: given.obscurity,
    };
    this.#file(entry);
    return entry;
  }

  /** A query starts from the names and texts that match, so each of those lists its entries. */
  #file(entry: Entry): void {
    const { name, names, parent, packageName, texts } = entry;
    this.entries.push(entry);
    name.entries.push(entry);
    parent?.name.held.push(entry);
    packageName?.held.push(entry);
    for (const text of texts) if (text.entries.at(-1) !== entry) text.entries.push(entry);

    const run = this.siblings.at(-1);
    if (run && run[0].parent === parent && run[0].names.length === 1 && names.length === 1) run.push(entry);
    else this.siblings.push([entry]);
  }

  #addNamespace([title, url, level, text]: SearchNamespace, texts: Texts): Entry {
    const names = this.#dottedNames(title);
    const own = { title, names, level, address: url || usualUrl(title), texts: pick(texts, [text]) };
    const entry = this.#addEntry({ ...own, group: "namespace", kind: "namespace", obscurity: names.length });
    this.#namespaces.set(title, entry);
    return entry;
  }

  #addType(type: SearchType, parent: Entry, texts: Texts, typesByText: ReadonlyMap<number, number>): void {
    const [title, url, level, kind, text, memberCount, packageIndex] = type;
    const names = this.#dottedNames(title);
    // A library's main types are near its root, and have short names, many members and a summary of their own.
    const isBoilerplate = (typesByText.get(text) ?? 0) > MAX_TYPES_PER_SUMMARY;
    const depth = parent.obscurity + names.length + (isBoilerplate ? 2 : 0);
    const obscurity = depth + title.length / 16 - Math.log2(memberCount + 1) / 3;
    const entry = this.#addEntry({
      group: "type",
      kind,
      title,
      parent,
      packageName: this.#packages[packageIndex],
      names,
      address: url || usualUrl(parent.title, title),
      level,
      texts: pick(texts, [text]),
      obscurity,
    });
    this.#types.push(entry);
  }

  #addMember([title, parameters, anchor, level, kind, summaries, role]: SearchMember, parent: Entry, texts: Texts) {
    return this.#addEntry({
      group: "member",
      kind,
      title,
      parameters,
      parent,
      packageName: parent.packageName,
      names: title.includes("operator ") ? [this.#name(title)] : this.#dottedNames(title),
      address: anchor,
      level,
      texts: pick(texts, summaries),
      role: ROLES[role],
      obscurity: parent.obscurity - Math.log2(summaries.length) / 3,
    });
  }

  #addGuide([title, url, text, sections]: SearchGuide, texts: Texts): void {
    const common = { kind: "guide", level: 0, obscurity: 0 } as const;
    const own = { title, names: [this.#name(title)], address: url, texts: pick(texts, [text]) };
    const parent = this.#addEntry({ ...common, ...own, group: "guide" });
    for (const [heading, anchor, passage] of sections) {
      const section = { title: heading, names: [this.#name(heading)], address: `${url}#${anchor}` };
      this.#addEntry({ ...common, ...section, texts: pick(texts, [passage]), group: "section", parent });
    }
  }
}

function pick<Item>(items: readonly Item[], indexes: readonly number[]): Item[] {
  return indexes.map((index) => items[index]).filter((item) => item !== undefined);
}

function countTypesByText(namespaces: readonly SearchNamespace[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const [, , , , types] of namespaces) {
    for (const [, , , , text] of types) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
}
