// Writes names, types and constants from metadata as C#.
import { literal } from "../../model/signature/values.ts";
import type { ConstantRecord, NamedUse, TypeParameterRecord, TypeUse } from "../../platform/records.ts";

/** The names of the type parameters in scope, by their numbers. */
export type TypeNames = Record<"type" | "method", readonly string[]>;

/** Thrown for what other languages can declare and C# cannot, such as F#'s `|Even|Odd|`. */
export class Unwritable extends Error {}

const IDENTIFIER = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}]*$/u;
const NUMBER_SUFFIXES = { integer: "", float: "f", double: "d", decimal: "m" };
const NOT_FINITE: Readonly<Record<string, string>> = {
  NaN: "NaN",
  Infinity: "PositiveInfinity",
  "-Infinity": "NegativeInfinity",
};

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** Any name may be a keyword, so each gets an `@`. */
export function identifier(name: string): string {
  if (!isIdentifier(name)) throw new Unwritable();
  return `@${name}`;
}

/** A type parameter's name does not matter to callers, so one that C# cannot write is replaced. */
export function typeParameterNames(records: readonly TypeParameterRecord[] = []): string[] {
  return records.map(({ name, ordinal }) => (isIdentifier(name) ? name : `T${ordinal}`));
}

/** Qualified in full, so that nothing in scope can hide it. */
export function printType(type: TypeUse, names: TypeNames): string {
  return printUnannotated(type, names) + (type.isAnnotated ? "?" : "");
}

function printUnannotated(type: TypeUse, names: TypeNames): string {
  const print = (part: TypeUse) => printType(part, names);
  switch (type.kind) {
    case "named":
      return type.name === "System.Void" ? "void" : `global::${qualifiedName(type, print, identifier)}`;
    case "array": {
      // C# lists the ranks from the outermost in, except across a `?`.
      let ranks = rankOf(type.rank);
      let { element } = type;
      for (; element.kind === "array" && !element.isAnnotated; element = element.element) ranks += rankOf(element.rank);
      return print(element) + ranks;
    }
    case "pointer":
      return `${print(type.element)}*`;
    case "tuple": {
      const elements = type.elements.map(({ type, name }) =>
        name ? `${print(type)} ${identifier(name)}` : print(type),
      );
      return `(${elements.join(", ")})`;
    }
    case "parameter":
      return identifier(names[type.owner][type.ordinal] ?? "");
    case "functionPointer": {
      const parts = type.signature.map(({ type, refKind }) => `${refKind ?? ""} ${print(type)}`);
      return `delegate* ${type.convention ?? ""}<${parts.join(", ")}>`;
    }
    case "dynamic":
      return "dynamic";
  }
}

export function rankOf(rank: number): string {
  return `[${",".repeat(rank - 1)}]`;
}

/** The namespace's parts and the nested types, each with its share of the arguments, or with `<,>` if there are none. */
export function qualifiedName(
  { name, args }: NamedUse,
  printArgument: (type: TypeUse) => string,
  printName: (name: string) => string,
): string {
  const parts = name.split(/[./]/).map((part) => /^(.*?)(?:`(\d{1,3}))?$/s.exec(part) ?? []);
  let used = 0;
  const printed = parts.map(([, simple = "", digits = "0"], index) => {
    const arity = args && index === parts.length - 1 ? args.length - used : Number(digits);
    if (arity <= 0) return printName(simple);
    const own = args?.slice(used, used + arity).map(printArgument) ?? new Array<string>(arity).fill("");
    used += arity;
    return `${printName(simple)}<${own.join(args ? ", " : ",")}>`;
  });
  return printed.join(".");
}

/** An enum's value is a cast number here. The binder, which knows the enum, gives it its name. */
export function printConstant(value: ConstantRecord, declared: TypeUse, printEnum: (type: NamedUse) => string): string {
  const isNullable = declared.kind === "named" && declared.name === "System.Nullable`1";
  const type = isNullable ? declared.args?.[0] : declared;
  const name = type?.kind === "named" ? type.name : "";
  if (typeof value === "string" && name === "System.Char")
    return `'\\u${value.charCodeAt(0).toString(16).padStart(4, "0")}'`;
  if (value === null) return "null";
  if (typeof value !== "object") return literal(value, undefined, () => true);
  const special = NOT_FINITE[value.digits];
  if (special) return `${value.kind}.${special}`;
  const digits = value.digits + NUMBER_SUFFIXES[value.kind];
  const isNumber = /^System\.(S?Byte|U?Int(16|32|64|Ptr)|Single|Double|Decimal|Object)$/.test(name);
  if (isNumber || type?.kind !== "named") return digits;
  return `(${printEnum(type)})${digits.startsWith("-") ? `(${digits})` : digits}`;
}
