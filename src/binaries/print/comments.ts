// Finds a compiled declaration's comment in the XML file, by the ID that its compiler gave it.
import { spellTuple } from "../../model/ids.ts";
import type { MemberRecord, ParameterRecord, TypeUse } from "../../platform/records.ts";
import { qualifiedName } from "./types.ts";

/** Gives the XML of a comment. */
export type Comments = (id: string) => string | undefined;

const PREFIXES = new Map(Object.entries({ field: "F", enumMember: "F", property: "P", indexer: "P", event: "E" }));

/** As `///` lines, less the indentation that the compiler added. */
export function printComment(xml: string | undefined): string {
  const lines = (xml ?? "").split(/[\n\u0085\u2028\u2029]/);
  while (lines.length > 0 && lines.at(-1)?.trim() === "") lines.pop();
  if (lines[0]?.trim() === "") lines.shift();
  const indents = lines.filter((line) => line.trim() !== "").map((line) => line.length - line.trimStart().length);
  const indent = indents.reduce((least, each) => Math.min(least, each), Number.POSITIVE_INFINITY);
  return lines.map((line) => `/// ${line.slice(indent)}\n`).join("");
}

/** `owner` is the type's ID without `T:`. */
export function commentOfMember(member: MemberRecord, owner: string, comments: Comments): string | undefined {
  const name = member.name.replaceAll(".", "#").replaceAll("<", "{").replaceAll(">", "}").replaceAll("global::", "");
  const start = `${PREFIXES.get(member.kind) ?? "M"}:${owner}.`;
  const arity = member.typeParameters ? `\`\`${member.typeParameters.length}` : "";
  const result = member.kind === "conversion" && member.type && !member.implemented ? `~${typeInId(member.type)}` : "";
  const end = arity + parametersInId(member.parameters) + result;
  // Older compilers wrote `@` for the commas in an explicit implementation's name.
  return (
    comments(start + name + end) ?? (name.includes(",") ? comments(start + name.replaceAll(",", "@") + end) : undefined)
  );
}

/** `spellParameter` can give type parameters other numbers. */
export function parametersInId(parameters: ParameterRecord[] = [], spellParameter = parameterInId): string {
  const spelled = parameters.map(({ type, refKind }) => typeInId(type, spellParameter) + (refKind ? "@" : ""));
  return spelled.length === 0 ? "" : `(${spelled.join(",")})`;
}

function parameterInId(owner: "type" | "method", ordinal: number): string {
  return `${owner === "type" ? "`" : "``"}${ordinal}`;
}

function typeInId(type: TypeUse, spellParameter = parameterInId): string {
  const spell = (part: TypeUse) => typeInId(part, spellParameter);
  switch (type.kind) {
    case "named": {
      const name = qualifiedName(type, spell, (part) => part);
      return name.replaceAll("<", "{").replaceAll(">", "}").replaceAll(", ", ",");
    }
    case "array":
      return `${spell(type.element)}[${type.rank === 1 ? "" : new Array<string>(type.rank).fill("0:").join(",")}]`;
    case "pointer":
      return `${spell(type.element)}*`;
    case "tuple":
      return spellTuple(type.elements.map((element) => spell(element.type)));
    case "parameter":
      return spellParameter(type.owner, type.ordinal);
    case "functionPointer":
      return "";
    case "dynamic":
      return "System.Object";
  }
}
