// Writes what an assembly offers as C# declarations with their comments, a file for each top-level type.
// From there on it is parsed, bound and shown as source is, so the two cannot drift apart.
import { EXPERIMENTAL } from "../../model/attributes.ts";
import { dotted, withoutArity } from "../../model/ids.ts";
import type { AssemblyContents } from "../../platform/metadata/read-assembly.ts";
import type { ExtensionRecord, MemberRecord, TypeEntry, TypeRecord } from "../../platform/records.ts";
import { findAttribute, type IsHidden, printAttributes } from "./attributes.ts";
import { type Comments, commentOfMember, printComment } from "./comments.ts";
import {
  printConstraints,
  printMember,
  printParameter,
  printParameters,
  printResult,
  printTypeParameters,
  type Site,
} from "./members.ts";
import { identifier, printType, typeParameterNames, Unwritable } from "./types.ts";
import { asSeenFromCSharp, isDefaultConstructor, type WrittenMembers, writtenMembersOf } from "./written-members.ts";

export interface PrintedAssembly {
  /** By file name. */
  files: Map<string, string>;
  /** The full names of the declarations that C# cannot write. */
  unwritable: string[];
}

interface Printer {
  comments: Comments;
  isHidden: IsHidden;
  unwritable: string[];
}

/** A type's site, with its ID less the `T:`. */
type Body = Site & { id: string };

const VISUAL_BASIC_MODULE = "Microsoft.VisualBasic.CompilerServices.StandardModuleAttribute";

/** It throws where the assembly is damaged. */
export function printAssembly(assembly: AssemblyContents, comments: Comments): PrintedAssembly {
  const printer: Printer = { comments, isHidden: assembly.isHidden, unwritable: [] };
  const files = new Map<string, string>();
  for (const { namespace, entry } of assembly.types) {
    const id = dotted(namespace, entry.name);
    const text = ifWritable(id, printer, () => {
      const header = namespace === "" ? "" : `namespace ${namespace.split(".").map(identifier).join(".")};\n`;
      return header + printDeclaration(entry, id, [], printer);
    });
    if (text !== "") files.set(`${id}.cs`, text);
  }
  const experimental = findAttribute(assembly.readAttributes(), EXPERIMENTAL);
  if (experimental) files.set("assembly-info.cs", printAttributes([experimental], printer.isHidden, "assembly"));
  return { files, unwritable: printer.unwritable };
}

function ifWritable(name: string, { unwritable }: Printer, print: () => string): string {
  try {
    return print();
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    unwritable.push(withoutArity(name));
    return "";
  }
}

function printDeclaration(entry: TypeEntry, id: string, outerNames: readonly string[], printer: Printer): string {
  const type = entry.readType();
  if (!type) return "";
  const { isHidden, comments } = printer;
  const names = { type: [...outerNames, ...typeParameterNames(type.typeParameters)], method: [] };
  const body: Body = { id, kind: type.kind, name: withoutArity(entry.name), names, isHidden };
  const written = writtenMembersOf(type, entry.readMembers());
  const head = printComment(comments(`T:${id}`)) + printHeader(type, written, body);
  if (type.kind === "delegate") return `${head};\n`;

  const members = printMembers(type, written, body, printer);
  const blocks = (type.extensions ?? []).map((block) => printBlock(block, body, printer));
  const nested = entry.readNested().map((inner) => {
    const innerId = `${id}.${inner.name}`;
    return ifWritable(innerId, printer, () => printDeclaration(inner, innerId, names.type, printer));
  });
  return `${head}\n{\n${[...members, ...blocks, ...nested].join("")}}\n`;
}

function printHeader(type: TypeRecord, { members, isRecord, primary }: WrittenMembers, body: Body): string {
  const { isHidden, names } = body;
  const name = identifier(body.name) + printTypeParameters(type.typeParameters);
  const constraints = printConstraints(type.typeParameters, names);
  const attributes = printAttributes(type.declaredAttributes, isHidden);
  if (type.kind === "delegate") {
    const [invoke] = members;
    if (!invoke) throw new Unwritable();
    const signature = `${printResult(invoke, body)} ${name}(${printParameters(invoke.parameters, body)})`;
    return `${attributes}${printAttributes(invoke.resultAttributes, isHidden, "return")}${type.access} delegate ${signature}${constraints}`;
  }

  const words = [type.access, ...modifiersOf(type), ...(isRecord ? ["record"] : []), type.kind, name];
  const parameters = primary ? `(${printParameters(primary.parameters, body)})` : "";
  const supertypes = supertypesOf(type).map((each) => printType(each, names));
  const baseList = supertypes.length === 0 ? "" : ` : ${supertypes.join(", ")}`;
  const ofPrimary = printAttributes(primary?.declaredAttributes, isHidden, "method");
  return attributes + ofPrimary + words.join(" ") + parameters + baseList + constraints;
}

function modifiersOf({ modifiers = [], declaredAttributes }: TypeRecord): string[] {
  if (findAttribute(declaredAttributes, VISUAL_BASIC_MODULE)) return ["static"];
  return modifiers.filter((modifier) => modifier !== "record");
}

function supertypesOf({ kind, base, interfaces = [], underlyingType }: TypeRecord) {
  if (kind === "enum") return underlyingType ? [underlyingType] : [];
  return kind === "class" && base ? [base, ...interfaces] : interfaces;
}

function printMembers(type: TypeRecord, written: WrittenMembers, body: Body, printer: Printer): string[] {
  const constructors = written.members.filter(({ kind }) => kind === "constructor");
  const commentOf = (member: MemberRecord) => commentOfMember(member, body.id, printer.comments);
  const [only] = constructors.length === 1 && !written.primary ? constructors : [];
  const implied = only && isDefaultConstructor(only, type) && commentOf(only) === undefined ? only : undefined;
  const lines = written.members
    .filter((member) => member !== implied && !(member.implemented && printer.isHidden(member.implemented.owner)))
    .flatMap((member) =>
      asSeenFromCSharp(member, type).map((seen) => printCommented(seen, commentOf(member), body, printer)),
    );

  // A class that declared no constructor would get a public one.
  const isClosed = type.kind === "class" && constructors.length === 0 && !written.primary;
  if (isClosed && !modifiersOf(type).includes("static")) lines.push(`private extern ${identifier(body.name)}();\n`);
  return lines;
}

function printCommented(member: MemberRecord, comment: string | undefined, body: Body, printer: Printer): string {
  return ifWritable(
    `${body.id}.${member.name}`,
    printer,
    () => `${printComment(comment)}${printMember(member, body)}\n`,
  );
}

function printBlock(block: ExtensionRecord, outer: Body, printer: Printer): string {
  const { groupName, markerName, typeParameters, receiver } = block;
  const body = { ...outer, names: { type: typeParameterNames(typeParameters), method: [] } };
  // IDs give a generic grouping type its arity, though its name in metadata may lack it.
  const groupId = `${outer.id}.${withoutArity(groupName)}${typeParameters ? `\`${typeParameters.length}` : ""}`;
  const comment = printComment(printer.comments(`T:${groupId}.${markerName}`));
  const header = `extension${printTypeParameters(typeParameters)}(${printParameter(receiver, "", body)})`;
  const members = block.members.map((member) =>
    printCommented(member, commentOfMember(member, groupId, printer.comments), body, printer),
  );
  return `${comment}${header}${printConstraints(typeParameters, body.names)}\n{\n${members.join("")}}\n`;
}
