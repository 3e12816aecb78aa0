// Writes a compiled member as a C# declaration. What has a body is `extern`, which claims nothing about that body.
import { operatorToken } from "../../model/operators.ts";
import type { Accessor, TypeKind } from "../../model/symbols.ts";
import type { MemberRecord, ParameterRecord, TypeParameterRecord } from "../../platform/records.ts";
import { type IsHidden, printAttributes, printPlainly } from "./attributes.ts";
import {
  identifier,
  isIdentifier,
  printConstant,
  printType,
  type TypeNames,
  typeParameterNames,
  Unwritable,
} from "./types.ts";

/** What a declaration is written in. */
export interface Site {
  kind: TypeKind;
  /** The type's own name, which its constructors have. */
  name: string;
  names: TypeNames;
  isHidden: IsHidden;
}

export function printMember(member: MemberRecord, outer: Site): string {
  const site = { ...outer, names: { ...outer.names, method: typeParameterNames(member.typeParameters) } };
  const attributes =
    printAttributes(member.declaredAttributes, site.isHidden) +
    printAttributes(member.resultAttributes, site.isHidden, "return") +
    indexerName(member);
  if (member.kind === "enumMember") return `${attributes}${identifier(member.name)} = ${digitsOf(member)},`;
  if (member.kind === "finalizer") return `${attributes}extern ~${identifier(site.name)}();`;
  return `${attributes}${modifiersOf(member, site).join(" ")} ${printSignature(member, site)}`;
}

function digitsOf({ value }: MemberRecord): string {
  if (typeof value !== "object" || value?.kind !== "integer") throw new Unwritable();
  return value.digits;
}

function indexerName({ kind, name, implemented }: MemberRecord): string {
  if (kind !== "indexer" || implemented || name === "Item") return "";
  return `[global::System.Runtime.CompilerServices.IndexerName("${identifier(name).slice(1)}")] `;
}

function modifiersOf({ kind, access, modifiers = [], implemented }: MemberRecord, site: Site): string[] {
  if (kind === "field") return [access, ...(modifiers.includes("const") ? ["const"] : modifiers)];
  const body = modifiers.includes("abstract") ? [] : ["extern"];
  if (implemented) return [...modifiers.filter((each) => /^(static|abstract|readonly)$/.test(each)), ...body];
  const isSealed = site.kind === "interface" && !modifiers.some((each) => /^(static|virtual|abstract)$/.test(each));
  return [access, ...modifiers, ...(isSealed ? ["sealed"] : []), ...body];
}

function printSignature(member: MemberRecord, site: Site): string {
  const { implemented, typeParameters } = member;
  const name = implemented?.name ?? member.name;
  const owner = implemented ? `${printType(implemented.owner, site.names)}.` : "";
  const type = printResult(member, site);
  const parameters = printParameters(member.parameters, site);
  const operator = operatorToken(name);
  const checked = operator?.isChecked ? " checked" : "";
  switch (member.kind) {
    case "constructor":
      return `${identifier(site.name)}(${parameters});`;
    case "property":
      return `${type} ${owner}${identifier(name)} ${printAccessors(member)}`;
    case "indexer":
      return `${type} ${owner}this[${parameters}] ${printAccessors(member)}`;
    case "event":
      return `event ${type} ${owner}${identifier(name)}${implemented ? " { add { } remove { } }" : ";"}`;
    case "operator":
      return `${type} ${owner}operator${checked} ${operator?.token}(${parameters});`;
    case "conversion":
      return `${operator?.token} ${owner}operator${checked} ${type}(${parameters});`;
    case "method": {
      const isBorrowed = implemented !== undefined || member.modifiers?.includes("override");
      const constraints = printConstraints(isBorrowed ? typeParameters?.map(borrowed) : typeParameters, site.names);
      return `${type} ${owner}${identifier(name)}${printTypeParameters(typeParameters)}(${parameters})${constraints};`;
    }
    default: {
      const value =
        member.value === undefined || !member.type
          ? ""
          : ` = ${printConstant(member.value, member.type, printPlainly)}`;
      return `${type} ${identifier(name)}${value};`;
    }
  }
}

export function printResult({ type, refKind }: MemberRecord, site: Site): string {
  return type ? `${refKind ? `${refKind} ` : ""}${printType(type, site.names)}` : "";
}

function printAccessors({ accessors = [], access }: MemberRecord): string {
  const print = (each: Accessor) =>
    `${each.access === access ? "" : `${each.access} `}${each.isReadonly ? "readonly " : ""}${each.kind};`;
  return `{ ${accessors.map(print).join(" ")} }`;
}

export function printParameters(parameters: ParameterRecord[] | undefined, site: Site): string {
  return (parameters ?? []).map((parameter, index) => printParameter(parameter, `arg${index}`, site)).join(", ");
}

/** `unnamed` stands in for a name that is absent, or that C# cannot write. */
export function printParameter(parameter: ParameterRecord, unnamed: string, site: Site): string {
  const { name, type, refKind, isThis, isParams, isScoped, defaultValue } = parameter;
  const words = [isThis && "this", isScoped && "scoped", refKind, isParams && "params", printType(type, site.names)];
  words.push(isIdentifier(name) ? identifier(name) : unnamed);
  if (defaultValue !== undefined) {
    // Metadata stores `null` and a struct's `default` alike.
    words.push("=", defaultValue === null ? "default" : printConstant(defaultValue, type, printPlainly));
  }
  return printAttributes(parameter.declaredAttributes, site.isHidden) + words.filter(Boolean).join(" ");
}

export function printTypeParameters(records: TypeParameterRecord[] = []): string {
  const names = typeParameterNames(records);
  const printed = records.map(({ variance }, index) => `${variance ?? ""} @${names[index]}`.trim());
  return printed.length === 0 ? "" : `<${printed.join(", ")}>`;
}

export function printConstraints(records: TypeParameterRecord[] | undefined, names: TypeNames): string {
  const own = typeParameterNames(records);
  const clauses = (records ?? []).map((record, index) => {
    const constraints = [
      record.constraintKeyword,
      ...(record.constraintTypes ?? []).map((type) => printType(type, names)),
      record.needsConstructor && "new()",
      record.allowsRefStruct && "allows ref struct",
    ].filter(Boolean);
    return constraints.length === 0 ? "" : ` where @${own[index]} : ${constraints.join(", ")}`;
  });
  return clauses.join("");
}

/** An override or an explicit implementation states only what tells `T?` from `Nullable<T>`. */
function borrowed({ name, ordinal, constraintKeyword }: TypeParameterRecord): TypeParameterRecord {
  if (constraintKeyword === "struct" || constraintKeyword === "unmanaged") return { name, ordinal };
  return { name, ordinal, constraintKeyword: constraintKeyword?.startsWith("class") ? "class" : "default" };
}
