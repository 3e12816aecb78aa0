// Binds base lists. A base list may name an inherited nested type, which needs another type's bases first, so each list
// is bound on demand.
import { lastPart, typeInId } from "../../model/ids.ts";
import type { Type, TypeKind } from "../../model/symbols.ts";
import { bindType, systemType } from "../names/bind-type.ts";
import type { Part, Sources, SourceType } from "../sources.ts";
import { newestParts } from "./merge-parts.ts";

const IMPLIED_BASES: Partial<Record<TypeKind, string>> = {
  class: "Object",
  struct: "ValueType",
  enum: "Enum",
  delegate: "MulticastDelegate",
};

/** How deeply the binding of one base list may nest inside another's. It is well below the call stack's limit. */
const MAX_WAITING = 200;

export function bindBases(sources: Sources): void {
  let waiting = 0;
  for (const type of sources.openTypes) {
    type.bindBases = () => {
      if (waiting >= MAX_WAITING) return;
      type.bindBases = undefined;
      waiting++;
      bindBaseList(type, sources);
      waiting--;
    };
  }
  sources.isBindingBases = true;
  for (const type of sources.openTypes) type.bindBases?.();
  sources.isBindingBases = false;
}

/** The base class is the newest target's. Older targets add the interfaces that only they have. */
function bindBaseList(type: SourceType, sources: Sources): void {
  const { symbol } = type;
  const newest = new Set(newestParts(type));
  const interfaces = new Map<string, Type>();
  const firstBases: Type[] = [];

  for (const part of type.parts) {
    for (const [index, syntax] of part.syntax.bases.entries()) {
      const base = bindType(syntax, part.header);
      if (symbol.kind === "enum") symbol.type ??= base;
      else if (symbol.kind === "class" && index === 0 && mayBeClass(base, part)) {
        if (newest.has(part)) firstBases.push(base);
      } else if (mayBeInterface(base, type, sources) && !interfaces.has(typeInId(base))) {
        interfaces.set(typeInId(base), base);
      }
    }
  }

  const written = firstBases.find((base) => base.kind === "named") ?? firstBases[0];
  for (const base of firstBases) {
    // Parts may spell one base in different ways, as XAML and its code-behind do.
    if (written && base.kind === "unresolved" && simpleName(base) !== simpleName(written)) {
      interfaces.set(typeInId(base), base);
    }
  }
  symbol.base = written ?? impliedBase(type);
  symbol.interfaces = [...interfaces.values()];
}

function simpleName(type: Type): string {
  return type.kind === "named" ? type.symbol.name : lastPart(type.kind === "unresolved" ? type.name : "");
}

/** An unresolved name is taken for the base, unless the class shows it to be an interface by implementing it. */
function mayBeClass(base: Type, { syntax }: Part): boolean {
  if (base.kind !== "unresolved") return base.kind === "named" && base.symbol.kind === "class";
  const name = lastPart(base.name);
  return !syntax.members.some(({ explicitInterface: named }) => named?.kind === "name" && named.name === name);
}

/** A `file` interface is never documented, so it is left out of other types' interface lists too. */
function mayBeInterface(base: Type, type: SourceType, sources: Sources): boolean {
  if (base.kind !== "named") return base.kind === "unresolved";
  return base.symbol.kind === "interface" && (type.isFileLocal || !sources.types.get(base.symbol)?.isFileLocal);
}

export function impliedBase({ symbol, parts: [part] }: SourceType): Type | undefined {
  const name = IMPLIED_BASES[symbol.kind];
  return part && name && symbol.id !== "T:System.Object" ? systemType(name, part.header.view) : undefined;
}
