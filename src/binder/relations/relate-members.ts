// Links each member of the source to those that it overrides, hides and implements.
import type { TypeSymbol } from "../../model/symbols.ts";
import type { Sources } from "../sources.ts";
import { linkImplementations } from "./implementations.ts";
import { linkOverridesAndHiding } from "./overrides.ts";
import { isCopyConstructor } from "./synthesize.ts";

/** Call it once every type has all of its members. */
export function relateMembers({ openTypes }: Sources): void {
  const types = openTypes.map(({ symbol }) => symbol).filter(({ kind }) => kind !== "enum" && kind !== "delegate");
  linkOverridesAndHiding(types);
  for (const type of types) {
    linkImplementations(type);
    linkCopyConstructor(type);
  }
}

/** The compiler's copy constructor starts with that of the base record. */
function linkCopyConstructor({ members, modifiers, base }: TypeSymbol): void {
  if (!modifiers.includes("record") || base?.kind !== "named") return;
  const chain = members.find((member) => member.synthesis === "record" && member.chain)?.chain;
  if (!chain) return;
  const isRoot = chain.arguments === undefined;
  chain.target = base.symbol.members.find((member) => (isRoot ? member.name === ".ctor" : isCopyConstructor(member)));
}
