// Turns stored constants into the model's values, and back into C# text.

import { FLAGS, findAttribute } from "../model/attributes.ts";
import { isValueType } from "../model/generics.ts";
import { argumentOf } from "../model/predefined.ts";
import { literal } from "../model/signature/values.ts";
import type { Attribute, Constant, Type, TypeSymbol, WrittenValue } from "../model/symbols.ts";
import type { AttributeRecord, ConstantRecord } from "./records.ts";
import { type Context, typeOf } from "./type-uses.ts";

export function constantValue(record: ConstantRecord): Constant {
  if (record === null || typeof record !== "object") return record;
  return record.kind === "integer" ? BigInt(record.digits) : Number(record.digits);
}

/** A value as C# would write it for a parameter of this type. */
export function writtenValue(record: ConstantRecord, type: Type): WrittenValue {
  const value = constantValue(record);
  return {
    value,
    // Lazy, because naming an enum's value reads the enum's members, which may be in the middle of being read.
    get text() {
      return constantText(value, type);
    },
  };
}

export function attributeOf(record: AttributeRecord, context: Context): Attribute {
  const typeNamed = (name: string) => typeOf({ kind: "named", name }, context);
  return {
    type: typeNamed(record.type),
    arguments: record.arguments.map(({ name, type, value }) =>
      Object.assign(writtenValue(value, typeNamed(type)), { name, isProperty: name !== undefined }),
    ),
  };
}

export function constantText(value: Constant, type: Type): string {
  const underlying = argumentOf(type, "Nullable");
  const mayBeStruct = isValueType(type) || type.kind === "parameter" || type.kind === "unresolved";
  if (value === null) return mayBeStruct && !underlying ? "default" : "null";
  const valueType = underlying ?? type;
  const flags = valueType.kind === "named" ? flagsText(valueType.symbol, value) : undefined;
  return flags ?? literal(value, valueType, () => true);
}

/** `A | B`, for a value of a flags enum that has no name of its own. */
function flagsText(type: TypeSymbol, value: Constant): string | undefined {
  if (typeof value !== "bigint" || value <= 0n || !findAttribute(type, FLAGS)) return undefined;
  const memberWith = (wanted: bigint) => type.members.find((member) => member.value === wanted);
  if (memberWith(value)) return undefined;
  const names: string[] = [];
  for (let bit = 1n; bit <= value; bit <<= 1n) {
    if ((value & bit) === 0n) continue;
    const flag = memberWith(bit);
    if (!flag) return undefined;
    names.push(`${type.name}.${flag.name}`);
  }
  return names.join(" | ");
}
