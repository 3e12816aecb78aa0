// Writes the attributes that an author wrote, and leaves out those by which compilers record their languages.
import { PREDEFINED_TYPES } from "../../model/predefined.ts";
import type { ArgumentRecord, DeclaredAttribute, NamedUse, TypeUse } from "../../platform/records.ts";
import { identifier, printConstant, printType, qualifiedName, rankOf, Unwritable } from "./types.ts";

/** Whether a type is one that the assembly keeps to itself. */
export type IsHidden = (type: TypeUse) => boolean;

const CSHARP_MARKERS = [
  "AsyncIteratorStateMachine",
  "AsyncStateMachine",
  "CompilerFeatureRequired",
  "CompilerGenerated",
  "DecimalConstant",
  "Dynamic",
  "Extension",
  "ExtensionMarker",
  "IsByRefLike",
  "IsReadOnly",
  "IteratorStateMachine",
  "NativeInteger",
  "Nullable",
  "NullableContext",
  "ParamCollection",
  "PreserveBaseOverrides",
  "RequiredMember",
  "RequiresLocation",
  "ScopedRef",
  "TupleElementNames",
];
const MARKERS = new Set([
  ...CSHARP_MARKERS.map((name) => `System.Runtime.CompilerServices.${name}Attribute`),
  "System.ParamArrayAttribute",
  "System.Reflection.DefaultMemberAttribute",
]);
const OTHER_LANGUAGES_MARKERS = /^Microsoft\.(VisualBasic\.CompilerServices\.|FSharp\.Core\.Compil)/;
const COMPILER_GUARD = "not supported in this version of your compiler.";
const KEYWORDS = new Map([...PREDEFINED_TYPES].map(([keyword, name]) => [`System.${name}`, keyword]));
const NO_TYPE_NAMES = { type: [], method: [] };

export function findAttribute(
  attributes: DeclaredAttribute[] | undefined,
  name: string,
): DeclaredAttribute | undefined {
  return attributes?.find(({ type }) => type.name === name);
}

/** An attribute's first argument, if that is a string. */
export function textOf(attribute: DeclaredAttribute | undefined): string | undefined {
  const first = attribute?.arguments[0]?.value;
  return first?.kind === "constant" && typeof first.value === "string" ? first.value : undefined;
}

export function printAttributes(attributes: DeclaredAttribute[] | undefined, isHidden: IsHidden, target = ""): string {
  const written = (attributes ?? []).filter((attribute) => isWritten(attribute, isHidden));
  return written.map((attribute) => printAttribute(attribute, target && `${target}: `)).join("");
}

function isWritten(attribute: DeclaredAttribute, isHidden: IsHidden): boolean {
  const { type } = attribute;
  if (MARKERS.has(type.name) || OTHER_LANGUAGES_MARKERS.test(type.name)) return false;
  if (textOf(attribute)?.endsWith(COMPILER_GUARD)) return false;
  // A library for an old framework has its own hidden copy of an attribute such as `[NotNullWhen]`.
  if (isHidden(type) && !type.name.startsWith("System.")) return false;
  return !attribute.arguments.some(({ value }) => namesHidden(value, isHidden));
}

function namesHidden(argument: ArgumentRecord, isHidden: IsHidden): boolean {
  return argument.kind === "array"
    ? argument.items.some((item) => namesHidden(item, isHidden))
    : isHidden(argument.type);
}

function printAttribute({ type, arguments: given }: DeclaredAttribute, prefix: string): string {
  try {
    const printed = given.map(({ name, value }) => (name ? `${identifier(name)} = ` : "") + printArgument(value));
    return `[${prefix}${printType(type, NO_TYPE_NAMES)}(${printed.join(", ")})] `;
  } catch (error) {
    if (error instanceof Unwritable) return "";
    throw error;
  }
}

/** Pages show this text as it is, unless it is a constant's. */
function printArgument(argument: ArgumentRecord): string {
  if (argument.kind === "array") return `[${argument.items.map(printArgument).join(", ")}]`;
  if (argument.kind === "type") return `typeof(${printPlainly(argument.type)})`;
  return printConstant(argument.value, argument.type, printPlainly);
}

/** A type as a person would write it without usings. */
export function printPlainly(type: TypeUse): string {
  if (type.kind === "array") return printPlainly(type.element) + rankOf(type.rank);
  if (type.kind === "pointer") return `${printPlainly(type.element)}*`;
  if (type.kind !== "named") throw new Unwritable();
  return KEYWORDS.get(type.name) ?? plainName(type);
}

function plainName(type: NamedUse): string {
  return qualifiedName(type, printPlainly, (name) => identifier(name).slice(1));
}
