// Unpacks the pieces of the search index into one list of everything that can be found.
import { usualUrl } from "../../../src/site/browser/format.ts";
import type {
  Layer,
  SearchGuide,
  SearchLayers,
  SearchMember,
  SearchNamespace,
  SearchType,
} from "../../../src/site/search/format.ts";
import { dottedParts, type Entry, type Shared, type Text } from "./entries.ts";
import { fold, type Name, parseName } from "./names.ts";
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

type Texts = readonly Shared<Text>[];

/** A layer's pieces are added in order, those of members after the types', and the last two after the members'. */
export class SearchIndex {
  readonly entries: Entry[] = [];
  readonly signatures: Signature[] = [];
  readonly names = new Map<string, Shared<Name>>();
  readonly typeTrees = new Map<string, Shared<TypeTree>>();
  textCount = 0;
  readonly #namespaces = new Map<string, Entry>();
  readonly #types: Entry[] = [];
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
      for (const [position, text] of rows) this.#positions[number]?.[position]?.prose.push(...pick(shared, text));
    },
    signatures: ({ texts, rows }, number) => {
      const trees = texts.map((text) => this.#typeTree(text));
      for (const [position, isOfInstance, inputs, outputs] of rows) {
        const entry = this.#positions[number]?.[position];
        const receiver = isOfInstance && entry?.parent ? this.#typeTree(entry.parent.title) : undefined;
        if (!entry) continue;
        this.signatures.push({ entry, receiver, inputs: pick(trees, ...inputs), outputs: pick(trees, ...outputs) });
      }
    },
  };

  #share(texts: readonly string[]): Texts {
    return texts.map((written) => ({ id: this.textCount++, written, folded: fold(written) }));
  }

  #name(text: string): Shared<Name> {
    const name = this.names.get(text) ?? Object.assign(parseName(text), { id: this.names.size });
    this.names.set(text, name);
    return name;
  }

  #dottedNames(title: string): Shared<Name>[] {
    return dottedParts(title).map((part) => this.#name(part));
  }

  #typeTree(text: string): Shared<TypeTree> {
    const tree = this.typeTrees.get(text) ?? Object.assign(parseType(text), { id: this.typeTrees.size });
    this.typeTrees.set(text, tree);
    return tree;
  }

  /** Gives every entry the same fields in the same order, which makes a pass over them several times as fast. */
  #addEntry(given: Omit<Entry, "name" | "prose">): Entry {
    const entry: Entry = {
      group: given.group,
      kind: given.kind,
      title: given.title,
      parameters: given.parameters,
      parent: given.parent,
      packageIndex: given.packageIndex,
      names: given.names,
      name: given.names.at(-1) ?? this.#name(given.title),
      address: given.address,
      level: given.level,
      texts: given.texts,
      prose: [],
      isMinor: given.isMinor ?? false,
      obscurity: given.obscurity,
    };
    this.entries.push(entry);
    return entry;
  }

  #addNamespace([title, url, level, text]: SearchNamespace, texts: Texts): Entry {
    const names = this.#dottedNames(title);
    const own = { title, names, level, address: url || usualUrl(title), texts: pick(texts, text) };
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
    const own = { title, names, level, address: url || usualUrl(parent.title, title), texts: pick(texts, text) };
    this.#types.push(this.#addEntry({ ...own, group: "type", kind, parent, packageIndex, obscurity }));
  }

  #addMember([title, parameters, anchor, level, kind, summaries, isMinor]: SearchMember, parent: Entry, texts: Texts) {
    return this.#addEntry({
      group: "member",
      kind,
      title,
      parameters,
      parent,
      packageIndex: parent.packageIndex,
      names: title.includes("operator ") ? [this.#name(title)] : this.#dottedNames(title),
      address: anchor,
      level,
      texts: pick(texts, ...summaries),
      isMinor: isMinor === 1,
      obscurity: parent.obscurity - Math.log2(summaries.length) / 3,
    });
  }

  #addGuide([title, url, text, sections]: SearchGuide, texts: Texts): void {
    const common = { kind: "guide", level: 0, obscurity: 0 } as const;
    const own = { title, names: [this.#name(title)], address: url, texts: pick(texts, text) };
    const parent = this.#addEntry({ ...common, ...own, group: "guide" });
    for (const [heading, anchor, passage] of sections) {
      const section = { title: heading, names: [this.#name(heading)], address: `${url}#${anchor}` };
      this.#addEntry({ ...common, ...section, texts: pick(texts, passage), group: "section", parent });
    }
  }
}

function pick<Item>(items: readonly Item[], ...indexes: number[]): Item[] {
  return indexes.map((index) => items[index]).filter((item) => item !== undefined);
}

function countTypesByText(namespaces: readonly SearchNamespace[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const [, , , , types] of namespaces) {
    for (const [, , , , text] of types) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
}
