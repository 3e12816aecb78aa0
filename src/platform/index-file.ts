// The format of the bundled index: blocks of deflated JSON, so that each is read only when it is needed.
// The file is the blocks, then the directory block, then four bytes that say where the directory starts.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { AssemblyContents } from "./metadata/read-assembly.ts";
import { oncePerKey } from "./once.ts";
import { type MemberRecord, type TypeEntry, type TypeRecord, unlessEmpty } from "./records.ts";

export interface Index {
  /** Such as `net10.0`. */
  framework: string;
  namespaces: string[];
  typesIn(namespace: string): { assembly: string; entry: TypeEntry }[];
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
  nested?: StoredType[];
}

type StoredNamespace = (StoredType & { assembly: string })[];

const TRAILER_SIZE = 4;

export function writeIndex(framework: string, assemblies: AssemblyContents[]): Buffer {
  const blocks: Buffer[] = [];
  let size = 0;
  // Many types are alike but for their name, and share their blocks.
  const storeText = oncePerKey((text: string): Block => {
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
    nested: unlessEmpty(entry.readNested().map(storeType)),
  });

  const namespaces = new Map<string, StoredNamespace>();
  for (const { name: assembly, types } of assemblies) {
    for (const { namespace, entry } of types) {
      namespaces.set(namespace, [...(namespaces.get(namespace) ?? []), { ...storeType(entry), assembly }]);
    }
  }
  const directory: Directory = {
    framework,
    namespaces: [...namespaces].map(([name, types]) => [name, store(types)]),
  };
  const trailer = Buffer.alloc(TRAILER_SIZE);
  trailer.writeUInt32LE(store(directory)[0]);
  return Buffer.concat([...blocks, trailer]);
}

export function readIndex(file: Buffer): Index {
  const load = <T>(block: Block): T => JSON.parse(inflateRawSync(file.subarray(...block)).toString());
  const entryOf = (stored: StoredType): TypeEntry => ({
    name: stored.name,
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
