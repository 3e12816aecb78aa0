// The members that the compiler adds to a type.
import type { TypeSymbol } from "../../model/symbols.ts";
import { frameworksWithout } from "./frameworks.ts";
import { addRecordMembers } from "./record-members.ts";
import { type FindSystemType, isCopyConstructor, synthesize } from "./synthesize.ts";

/** Call it once the type's base and written members are bound, and before its interfaces are asked for. */
export function addImplicitMembers(type: TypeSymbol, findSystemType: FindSystemType): void {
  addDefaultConstructor(type);
  if (type.modifiers.includes("record")) addRecordMembers(type, findSystemType);
}

/** A record's copy constructor does not count as a constructor of its own. */
function addDefaultConstructor(type: TypeSymbol): void {
  if (type.kind !== "class" || type.modifiers.includes("static")) return;
  const written = type.members.filter((member) => member.name === ".ctor" && !isCopyConstructor(member));
  // If constructors are under `#if`, the other frameworks get the default one, unless its ID is already taken.
  const frameworks = written.length === 0 ? type.frameworks : frameworksWithout(written, type);
  if (frameworks?.length === 0 || written.some(({ parameters }) => parameters.length === 0)) return;
  type.members.push(
    synthesize(type, "defaultConstructor", {
      kind: "constructor",
      name: ".ctor",
      access: type.modifiers.includes("abstract") ? "protected" : "public",
      chain: { keyword: "base" },
      frameworks,
    }),
  );
}
