// Constant values: those of fields, default arguments and attribute arguments.
import { shortestFloat } from "../../model/floats.ts";
import type { ConstantRecord } from "../records.ts";
import { Cursor } from "./cursor.ts";
import { SIMPLE_TYPES } from "./signatures.ts";
import type { Metadata, Row } from "./tables.ts";

const NULL_TEXT = 0xff;

/** The value that the Constant table (II.22.9) gives a field or a parameter. */
export function readConstant(metadata: Metadata, owner: Row): ConstantRecord | undefined {
  const [row] = metadata.referrers("Constant", "owner", owner);
  if (!row) return undefined;
  const type = SIMPLE_TYPES[metadata.number(row, "type")];
  if (!type) return null;
  const blob = metadata.blob(row, "value");
  return type === "System.String" ? blob.toString("utf16le") : readValue(new Cursor(blob), type);
}

/** A value as attributes store it (II.23.3). Any other type is taken for an enum of `int`. */
export function readValue(blob: Cursor, type: string): ConstantRecord {
  switch (type) {
    case "System.Boolean":
      return blob.uint(1) !== 0;
    case "System.String":
      return readText(blob);
    case "System.Char":
      return String.fromCharCode(blob.uint(2));
    case "System.Single":
      return { kind: "float", digits: digitsOf(shortestFloat(blob.take(4).readFloatLE())) };
    case "System.Double":
      return { kind: "double", digits: digitsOf(blob.take(8).readDoubleLE()) };
    default:
      return { kind: "integer", digits: String(readInteger(blob, type)) };
  }
}

export function readText(blob: Cursor): string | null {
  if (blob.peek() !== NULL_TEXT) return blob.take(blob.compressed()).toString("utf8");
  blob.position += 1;
  return null;
}

/** The arguments of `[DecimalConstant]`, which is how a decimal constant is stored. */
export function readDecimal(blob: Cursor): ConstantRecord {
  const scale = blob.uint(1);
  const sign = blob.uint(1) === 0 ? "" : "-";
  const words = blob.repeat(3, () => BigInt(blob.uint(4)));
  const magnitude = words.reduce((high, low) => (high << 32n) | low);
  const digits = String(magnitude).padStart(scale + 1, "0");
  const unsigned = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return { kind: "decimal", digits: sign + unsigned };
}

function readInteger(blob: Cursor, type: string): number | bigint {
  switch (type) {
    case "System.SByte":
      return blob.take(1).readInt8();
    case "System.Byte":
      return blob.uint(1);
    case "System.Int16":
      return blob.take(2).readInt16LE();
    case "System.UInt16":
      return blob.uint(2);
    case "System.UInt32":
      return blob.uint(4);
    case "System.Int64":
      return blob.take(8).readBigInt64LE();
    case "System.UInt64":
      return blob.take(8).readBigUInt64LE();
    default:
      return blob.take(4).readInt32LE();
  }
}

function digitsOf(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}
