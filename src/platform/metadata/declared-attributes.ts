// Every attribute of a declaration, with arguments of any kind (II.23.3), for an assembly that is itself documented.
import { type ArgumentRecord, type DeclaredAttribute, type TypeUse, unlessEmpty } from "../records.ts";
import type { Scope } from "./annotations.ts";
import { argumentsOf, declaringType, parameterTypesOf } from "./attributes.ts";
import { readText, readValue } from "./constants.ts";
import type { Cursor } from "./cursor.ts";
import { parseSerializedName } from "./serialized-names.ts";
import { readTypeAt, SIMPLE_TYPES } from "./signatures.ts";
import type { Metadata, Row } from "./tables.ts";
import { MAX_DEPTH } from "./type-names.ts";

const TAG = { array: 0x1d, type: 0x50, boxed: 0x51, enum: 0x55 };
const NULL_ARRAY = 0xffffffff;
const SIMPLE_NAMES = new Set(Object.values(SIMPLE_TYPES));

/** Only an enum's own assembly says how wide it is. These are tried in turn, until the arguments fill their blob. */
const ENUM_STORAGES = ["System.Int32", "System.Byte", "System.Int64", "System.Int16"];

interface Reading {
  blob: Cursor;
  enumStorage: string;
}

/** Nothing unless the scope is documented. An attribute whose arguments cannot be read is left out. */
export function readDeclaredAttributes(
  { metadata, isDocumented }: Pick<Scope, "metadata" | "isDocumented">,
  owner: Row | undefined,
): DeclaredAttribute[] | undefined {
  if (!isDocumented || !owner) return undefined;
  const rows = metadata.referrers("CustomAttribute", "owner", owner);
  return unlessEmpty(rows.flatMap((row) => readAttribute(metadata, row) ?? []));
}

function readAttribute(metadata: Metadata, row: Row<"CustomAttribute">): DeclaredAttribute | undefined {
  const { type } = readTypeAt(metadata, declaringType(metadata, metadata.target(row, "method")));
  if (type.kind !== "named") return undefined;
  const parameters = parameterTypesOf(metadata, row).map((use) =>
    use.kind === "parameter" ? (type.args?.[use.ordinal] ?? use) : use,
  );
  const size = metadata.blob(row, "value").length;
  if (size === 0) return { type, arguments: [] };
  for (const enumStorage of ENUM_STORAGES) {
    const reading = { blob: argumentsOf(metadata, row), enumStorage };
    const found = tryArguments(parameters, reading);
    if (found && reading.blob.position === size) return { type, arguments: found };
  }
  return undefined;
}

function tryArguments(parameters: TypeUse[], reading: Reading): DeclaredAttribute["arguments"] | undefined {
  const { blob } = reading;
  try {
    const positional = parameters.map((type) => ({ value: readArgument(type, reading, 0) }));
    return [...positional, ...blob.repeat(blob.uint(2), () => readNamedArgument(reading))];
  } catch {
    return undefined;
  }
}

function readNamedArgument(reading: Reading): DeclaredAttribute["arguments"][number] {
  // The first byte tells a field from a property, which C# writes alike.
  reading.blob.uint(1);
  const type = readTaggedType(reading.blob);
  return { name: readText(reading.blob) ?? "", value: readArgument(type, reading, 0) };
}

function readArgument(type: TypeUse, reading: Reading, depth: number): ArgumentRecord {
  const { blob, enumStorage } = reading;
  if (type.kind === "array" && depth < MAX_DEPTH) {
    const count = blob.uint(4);
    if (count === NULL_ARRAY) return { kind: "constant", type, value: null };
    return { kind: "array", items: blob.repeat(count, () => readArgument(type.element, reading, depth + 1)) };
  }
  if (type.kind !== "named" || depth >= MAX_DEPTH) throw new Error("an attribute has an unexpected argument");
  if (type.name === "System.Object") return readArgument(readTaggedType(blob), reading, depth + 1);
  if (type.name === "System.Type") {
    const name = readText(blob);
    return name === null ? { kind: "constant", type, value: null } : { kind: "type", type: parseSerializedName(name) };
  }
  return { kind: "constant", type, value: readValue(blob, SIMPLE_NAMES.has(type.name) ? type.name : enumStorage) };
}

function readTaggedType(blob: Cursor): TypeUse {
  const tag = blob.uint(1);
  if (tag === TAG.array) return { kind: "array", element: elementType(blob.uint(1), blob), rank: 1 };
  return elementType(tag, blob);
}

function elementType(tag: number, blob: Cursor): TypeUse {
  if (tag === TAG.enum) return parseSerializedName(readText(blob) ?? "");
  const name = { [TAG.type]: "System.Type", [TAG.boxed]: "System.Object" }[tag] ?? SIMPLE_TYPES[tag];
  if (!name) throw new Error("an attribute has an unexpected argument");
  return { kind: "named", name };
}
