// Custom attributes (II.22.10): the markers by which the compiler records C# in metadata, and those that readers see.
import {
  EDITOR_BROWSABLE,
  EDITOR_REQUIRED,
  EXPERIMENTAL,
  FLAGS,
  OBSOLETE,
  OVERLOAD_PRIORITY,
  PARAMETER,
} from "../../model/attributes.ts";
import { type AttributeRecord, unlessEmpty } from "../records.ts";
import { readText, readValue } from "./constants.ts";
import { Cursor } from "./cursor.ts";
import { readSignature, SIMPLE_TYPES } from "./signatures.ts";
import { isRowOf, type Metadata, type Row } from "./tables.ts";
import { fullNameOf } from "./type-names.ts";

/** A row's attributes by the full names of their types. */
export type Attributes = ReadonlyMap<string, Row<"CustomAttribute">>;

const SHOWN_ATTRIBUTES = [
  FLAGS,
  OBSOLETE,
  EDITOR_BROWSABLE,
  EXPERIMENTAL,
  PARAMETER,
  EDITOR_REQUIRED,
  OVERLOAD_PRIORITY,
];

/**
 * The end of the `[Obsolete]` message that the compiler adds to keep older compilers from using ref structs and the
 * like.
 */
const COMPILER_GUARD = "not supported in this version of your compiler.";

const PROLOG_SIZE = 2;

export function attributesOf(metadata: Metadata, owner: Row | undefined): Attributes {
  const attributes = new Map<string, Row<"CustomAttribute">>();
  for (const row of owner ? metadata.referrers("CustomAttribute", "owner", owner) : []) {
    const type = declaringType(metadata, metadata.target(row, "method"));
    if (!isRowOf("TypeSpec", type)) attributes.set(fullNameOf(metadata, type), row);
  }
  return attributes;
}

/** An attribute of `System.Runtime.CompilerServices`, by its short name. */
export function marker(attributes: Attributes, name: string): Row<"CustomAttribute"> | undefined {
  return attributes.get(`System.Runtime.CompilerServices.${name}Attribute`);
}

export function argumentsOf(metadata: Metadata, attribute: Row<"CustomAttribute">): Cursor {
  return new Cursor(metadata.blob(attribute, "value"), PROLOG_SIZE);
}

export function parameterTypesOf(metadata: Metadata, attribute: Row<"CustomAttribute">) {
  const method = metadata.target(attribute, "method");
  if (!isRowOf("Method", method) && !isRowOf("MemberRef", method)) throw new Error("an attribute has no constructor");
  const signature = readSignature(metadata, metadata.blob<"Method" | "MemberRef">(method, "signature"));
  return signature.parameters.map((slot) => slot.type);
}

/** The attributes that matter on a page that inherits or mentions the symbol, or to a call of it. */
export function readShownAttributes(metadata: Metadata, attributes: Attributes): AttributeRecord[] | undefined {
  const records = SHOWN_ATTRIBUTES.flatMap((type) => {
    const row = attributes.get(type);
    return row ? [{ type, arguments: readArguments(metadata, row) }] : [];
  });
  return unlessEmpty(records.filter((record) => !isCompilerGuard(record)));
}

function readArguments(metadata: Metadata, attribute: Row<"CustomAttribute">): AttributeRecord["arguments"] {
  const blob = argumentsOf(metadata, attribute);
  const positional = parameterTypesOf(metadata, attribute).map((use) => {
    if (use.kind !== "named") throw new Error("an attribute has an unexpected argument");
    return { type: use.name, value: readValue(blob, use.name) };
  });
  return [...positional, ...blob.repeat(blob.uint(2), () => readNamedArgument(blob))];
}

function readNamedArgument(blob: Cursor): AttributeRecord["arguments"][number] {
  // The first byte tells a field from a property, which C# writes alike.
  blob.position += 1;
  const type = SIMPLE_TYPES[blob.uint(1)];
  if (!type) throw new Error("an attribute has an unexpected argument");
  return { name: readText(blob) ?? "", type, value: readValue(blob, type) };
}

function isCompilerGuard(attribute: AttributeRecord): boolean {
  const message = attribute.arguments[0]?.value;
  return typeof message === "string" && message.endsWith(COMPILER_GUARD);
}

export function declaringType(metadata: Metadata, method: Row | undefined): Row | undefined {
  if (isRowOf("MemberRef", method)) return metadata.target(method, "owner");
  return method && metadata.runOwner("TypeDef", "methods", method);
}
