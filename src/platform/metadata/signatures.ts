// Decodes signature blobs (II.23.2) into types, as the runtime sees them.
import type { RefKind } from "../../model/symbols.ts";
import type { NamedUse, TypeUse } from "../records.ts";
import { Cursor } from "./cursor.ts";
import { decodeRow, isRowOf, type Metadata, type Row } from "./tables.ts";
import { fullNameOf, MAX_DEPTH } from "./type-names.ts";

/** The type of a field, parameter or result, with what may stand before it. */
export interface Slot {
  type: TypeUse;
  isByRef: boolean;
  /** The names of its custom modifiers. */
  modifiers: string[];
}

export interface Signature {
  convention: number;
  result: Slot;
  parameters: Slot[];
}

/** The element types (II.23.1.16) that stand for a type by themselves. */
export const SIMPLE_TYPES: Readonly<Record<number, string>> = {
  1: "System.Void",
  2: "System.Boolean",
  3: "System.Char",
  4: "System.SByte",
  5: "System.Byte",
  6: "System.Int16",
  7: "System.UInt16",
  8: "System.Int32",
  9: "System.UInt32",
  10: "System.Int64",
  11: "System.UInt64",
  12: "System.Single",
  13: "System.Double",
  14: "System.String",
  22: "System.TypedReference",
  24: "System.IntPtr",
  25: "System.UIntPtr",
  28: "System.Object",
};

const ELEMENT = {
  string: 0x0e,
  pointer: 0x0f,
  byRef: 0x10,
  valueType: 0x11,
  class: 0x12,
  typeParameter: 0x13,
  array: 0x14,
  generic: 0x15,
  functionPointer: 0x1b,
  object: 0x1c,
  vector: 0x1d,
  methodParameter: 0x1e,
  requiredModifier: 0x1f,
  optionalModifier: 0x20,
};

const GENERIC_FLAG = 0x10;
const MAX_RANK = 32;

const CONVENTIONS: Readonly<Record<number, string>> = {
  1: "unmanaged[Cdecl]",
  2: "unmanaged[Stdcall]",
  3: "unmanaged[Thiscall]",
  4: "unmanaged[Fastcall]",
  9: "unmanaged",
};

/** A method's or a property's. */
export function readSignature(metadata: Metadata, blob: Buffer): Signature {
  return decodeSignature(metadata, new Cursor(blob), 0);
}

export function readFieldSignature(metadata: Metadata, field: Row<"Field">): Slot {
  return decodeSlot(metadata, new Cursor(metadata.blob(field, "signature"), 1), 0);
}

/** A type that a table names: a base, an interface, a constraint or an event's type. */
export function readTypeAt(metadata: Metadata, row: Row | undefined): Slot {
  if (isRowOf("TypeSpec", row)) return decodeSlot(metadata, new Cursor(metadata.blob(row, "signature")), 0);
  return { type: { kind: "named", name: fullNameOf(metadata, row) }, isByRef: false, modifiers: [] };
}

function decodeSignature(metadata: Metadata, blob: Cursor, depth: number): Signature {
  const convention = blob.uint(1);
  if (convention & GENERIC_FLAG) blob.compressed();
  const count = blob.compressed();
  const result = decodeSlot(metadata, blob, depth);
  return { convention, result, parameters: blob.repeat(count, () => decodeSlot(metadata, blob, depth)) };
}

function decodeSlot(metadata: Metadata, blob: Cursor, depth: number): Slot {
  if (depth > MAX_DEPTH) throw new Error("a signature is nested too deeply");
  const modifiers: string[] = [];
  let isByRef = false;
  for (;;) {
    const element = blob.uint(1);
    if (element === ELEMENT.byRef) {
      isByRef = true;
    } else if (element === ELEMENT.requiredModifier || element === ELEMENT.optionalModifier) {
      const modifier = decodeTypeRow(blob);
      modifiers.push(isRowOf("TypeSpec", modifier) ? "" : fullNameOf(metadata, modifier));
    } else {
      return { type: decodeType(metadata, blob, element, depth + 1), isByRef, modifiers };
    }
  }
}

function decodeType(metadata: Metadata, blob: Cursor, element: number, depth: number): TypeUse {
  const nextType = () => decodeSlot(metadata, blob, depth).type;
  switch (element) {
    case ELEMENT.class:
    case ELEMENT.valueType:
      return decodeNamed(metadata, blob, element);
    case ELEMENT.generic:
      return { ...decodeNamed(metadata, blob, blob.uint(1)), args: blob.repeat(blob.compressed(), nextType) };
    case ELEMENT.vector:
      return { kind: "array", element: nextType(), rank: 1 };
    case ELEMENT.array:
      return { kind: "array", element: nextType(), rank: decodeRank(blob) };
    case ELEMENT.pointer:
      return { kind: "pointer", element: nextType() };
    case ELEMENT.typeParameter:
      return { kind: "parameter", owner: "type", ordinal: blob.compressed() };
    case ELEMENT.methodParameter:
      return { kind: "parameter", owner: "method", ordinal: blob.compressed() };
    case ELEMENT.functionPointer:
      return functionPointer(decodeSignature(metadata, blob, depth));
    default:
      return simpleType(element);
  }
}

function simpleType(element: number): NamedUse {
  const name = SIMPLE_TYPES[element];
  if (!name) throw new Error("a signature holds an unknown kind of type");
  return { kind: "named", name, isValueType: element !== ELEMENT.string && element !== ELEMENT.object };
}

function decodeNamed(metadata: Metadata, blob: Cursor, element: number): NamedUse {
  return { kind: "named", name: fullNameOf(metadata, decodeTypeRow(blob)), isValueType: element === ELEMENT.valueType };
}

function decodeTypeRow(blob: Cursor): Row | undefined {
  return decodeRow(blob.compressed(), ["TypeDef", "TypeRef", "TypeSpec"]);
}

/** An array's shape is its rank, then its sizes and lower bounds, which C# cannot write. */
function decodeRank(blob: Cursor): number {
  const rank = blob.compressed();
  if (rank < 1 || rank > MAX_RANK) throw new Error("an array has an impossible rank");
  blob.repeat(blob.compressed(), () => blob.compressed());
  blob.repeat(blob.compressed(), () => blob.compressed());
  return rank;
}

function functionPointer({ convention, parameters, result }: Signature): TypeUse {
  const signature = [...parameters, result].map((slot) => ({
    type: slot.type,
    refKind: refKindInPointer(slot, slot === result),
  }));
  return { kind: "functionPointer", convention: CONVENTIONS[convention], signature };
}

/**
 * A function pointer's parameters cannot have attributes, so custom modifiers record `in`, `out` and `ref readonly`.
 */
function refKindInPointer(slot: Slot, isResult: boolean): RefKind | undefined {
  if (!slot.isByRef) return undefined;
  if (slot.modifiers.includes("System.Runtime.InteropServices.OutAttribute")) return "out";
  if (slot.modifiers.includes("System.Runtime.InteropServices.InAttribute")) return isResult ? "ref readonly" : "in";
  return slot.modifiers.includes("System.Runtime.CompilerServices.RequiresLocationAttribute") ? "ref readonly" : "ref";
}
