// The members that the compiler adds to a type.
import type { TypeSymbol } from "../../model/symbols.ts";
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
  if (type.members.some((member) => member.name === ".ctor" && !isCopyConstructor(member))) return;
  type.members.push(
    synthesize(type, "defaultConstructor", {
      kind: "constructor",
      name: ".ctor",
      access: type.modifiers.includes("abstract") ? "protected" : "public",
      chain: { keyword: "base" },
    }),
  );
}
