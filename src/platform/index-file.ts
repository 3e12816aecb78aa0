// The format of the bundled index: blocks of deflated JSON, so that each is read only when it is needed.
// The file is the blocks, then the directory block, then four bytes that say where the directory starts.

import { deflateRawSync, inflateRawSync } from "node:zlib";
import { memoize } from "../caching/memoize.ts";
import { NONE } from "../collections/none.ts";
import type { AssemblyContents } from "./metadata/read-assembly.ts";
import { extensionNamesOf, type MemberRecord, type TypeEntry, type TypeRecord, unlessEmpty } from "./records.ts";

export interface Index {
  /** Such as `net10.0`. */
  framework: string;
  namespaces: string[];
  typesIn(namespace: string): IndexedType[];
}

interface IndexedType {
  assembly: string;
  entry: TypeEntry;
}

type Block = [start: number, end: number];

interface Directory {
  framework: string;
  namespaces: [name: string, types: Block][];
}

interface StoredType {
  name: string;
  type: Block;
  members: Block;
  /** So that a search for an extension method need not read every class of a namespace. */
  extensionNames?: string[];
  nested?: StoredType[];
}

type StoredNamespace = (StoredType & { assembly: string })[];

const TRAILER_SIZE = 4;

/** Most blocks are a few hundred bytes, and zlib would allocate 16 KB for each. */
const MIN_CHUNK = 1024;
const EXPANSION = 8;

export function writeIndex(framework: string, assemblies: AssemblyContents[]): Buffer {
  const blocks: Buffer[] = [];
  let size = 0;
  // Many types differ only in their name, so identical blocks are stored once.
  const storeText = memoize((text: string): Block => {
    const block = deflateRawSync(text, { level: 9 });
    blocks.push(block);
    size += block.length;
    return [size - block.length, size];
  });
  const store = (value: unknown) => storeText(JSON.stringify(value));
  const storeType = (entry: TypeEntry): StoredType => ({
    name: entry.name,
    type: store(entry.readType()),
    members: store(entry.readMembers()),
    extensionNames: unlessEmpty([...extensionNamesOf(entry)]),
    nested: unlessEmpty(entry.readNested().map(storeType)),
  });

  const namespaces: Directory["namespaces"] = [];
  for (const [name, types] of byNamespace(assemblies)) {
    const stored: StoredNamespace = [...types.values()].map(({ assembly, entry }) => ({
      ...storeType(entry),
      assembly,
    }));
    namespaces.push([name, store(stored)]);
  }
  const directory: Directory = { framework, namespaces };
  const trailer = Buffer.alloc(TRAILER_SIZE);
  trailer.writeUInt32LE(store(directory)[0]);
  return Buffer.concat([...blocks, trailer]);
}

function byNamespace(assemblies: AssemblyContents[]): Map<string, Map<string, IndexedType>> {
  const namespaces = new Map<string, Map<string, IndexedType>>();
  for (const { name: assembly, types } of assemblies) {
    for (const { namespace, entry } of types) {
      const named = namespaces.get(namespace) ?? new Map<string, IndexedType>();
      const earlier = named.get(entry.name);
      named.set(entry.name, earlier ? withMembersOf(earlier, entry) : { assembly, entry });
      namespaces.set(namespace, named);
    }
  }
  return namespaces;
}

/** A few classes of extension methods are declared in two assemblies, each with some of the methods. */
function withMembersOf({ assembly, entry }: IndexedType, other: TypeEntry): IndexedType {
  return { assembly, entry: { ...entry, readMembers: () => [...entry.readMembers(), ...other.readMembers()] } };
}

export function readIndex(file: Buffer): Index {
  function load<T>([start, end]: Block): T {
    const chunkSize = Math.max(MIN_CHUNK, EXPANSION * (end - start));
    return JSON.parse(inflateRawSync(file.subarray(start, end), { chunkSize }).toString());
  }
  const entryOf = (stored: StoredType): TypeEntry => ({
    name: stored.name,
    extensionNames: stored.extensionNames ?? NONE,
    readType: () => load<TypeRecord>(stored.type),
    readMembers: () => load<MemberRecord[]>(stored.members),
    readNested: () => stored.nested?.map(entryOf) ?? [],
  });

  const trailerStart = file.length - TRAILER_SIZE;
  const directory = load<Directory>([file.readUInt32LE(trailerStart), trailerStart]);
  const namespaces = new Map(directory.namespaces);
  return {
    framework: directory.framework,
    namespaces: [...namespaces.keys()],
    typesIn(namespace) {
      const block = namespaces.get(namespace);
      const types = block ? load<StoredNamespace>(block) : [];
      return types.map((stored) => ({ assembly: stored.assembly, entry: entryOf(stored) }));
    },
  };
}
