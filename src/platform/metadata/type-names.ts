// The full names of the types that an assembly defines and refers to.
import { dotted } from "../../model/ids.ts";
import { isRowOf, type Metadata, type Row } from "./tables.ts";

/** Deeper than any real nesting, of types or in a signature; only a cycle or damage gets here. */
export const MAX_DEPTH = 100;

/** As `NamedUse` spells it. Which assembly a reference names is left out, so forwarders and facades do not matter. */
export function fullNameOf(metadata: Metadata, type: Row | undefined, depth = 0): string {
  if (depth > MAX_DEPTH) throw new Error("a type is nested in itself");
  if (!isRowOf("TypeDef", type) && !isRowOf("TypeRef", type)) throw new Error("a reference to a type leads nowhere");
  const name = metadata.text<"TypeDef" | "TypeRef">(type, "name");
  const container = isRowOf("TypeDef", type) ? containerOf(metadata, type) : metadata.target(type, "scope");
  if (container?.table === type.table) return `${fullNameOf(metadata, container, depth + 1)}/${name}`;
  const namespace = metadata.text<"TypeDef" | "TypeRef">(type, "namespace");
  return dotted(namespace, name);
}

export function containerOf(metadata: Metadata, type: Row<"TypeDef">): Row<"TypeDef"> | undefined {
  const [nesting] = metadata.referrers("NestedClass", "nested", type);
  return nesting && { table: "TypeDef", index: metadata.number(nesting, "owner") };
}

export function nestedIn(metadata: Metadata, type: Row<"TypeDef">): Row<"TypeDef">[] {
  const nestings = metadata.referrers("NestedClass", "owner", type);
  return nestings.map((nesting) => ({ table: "TypeDef", index: metadata.number(nesting, "nested") }));
}

/** The compiler gives what it generates a name that no source can spell. */
export function isGeneratedName(name: string): boolean {
  return name.startsWith("<");
}
