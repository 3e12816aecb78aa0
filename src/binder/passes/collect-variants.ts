// Records how each framework declares a symbol, where they differ. The symbol itself follows the newest framework, with
// the widest accessibility that any framework gives it.

import { groupBy } from "../../collections/group.ts";
import { ACCESSES } from "../../model/access.ts";
import { typeInId } from "../../model/ids.ts";
import type { Declared, MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import type { Project } from "../../workspace/workspace.ts";
import { bindType } from "../names/bind-type.ts";
import type { Part, SourceMember, Sources, SourceType } from "../sources.ts";
import { frameworksOf, hasTarget } from "../targets.ts";
import { evaluateAs, isConstant } from "../values/evaluate.ts";
import { constantOf } from "../values/value.ts";
import { impliedBase } from "./bind-bases.ts";
import { attributesOfParts } from "./bind-type-headers.ts";
import { headOf } from "./merge-parts.ts";

export function collectVariants(sources: Sources): void {
  for (const type of sources.openTypes) {
    const { symbol, parts, targets, compilation } = type;
    if (parts.some((part) => part.targets !== targets)) {
      symbol.variants = typeVariants(type);
      symbol.access = widest(symbol, symbol.variants).access;
    }
    for (const member of type.members) {
      if (!member.olderDeclarations) continue;
      member.symbol.variants = memberVariants(member, member.olderDeclarations, compilation.parsed.project);
      const { access, accessors } = widest(member.symbol, member.symbol.variants);
      Object.assign(member.symbol, { access, accessors } satisfies Partial<MemberSymbol>);
    }
  }
}

function widest<Symbol extends Declared>(symbol: Symbol, variants: readonly Symbol[]): Symbol {
  const rank = ({ access }: Symbol) => ACCESSES.indexOf(access);
  return variants.reduce((best, variant) => (rank(variant) < rank(best) ? variant : best), symbol);
}

/** One for each set of targets that compile the same parts. */
function typeVariants(type: SourceType): TypeSymbol[] {
  const { symbol } = type;
  const { project } = type.compilation.parsed;
  const bases = new Map(type.parts.map((part) => [part, part.syntax.bases.map((each) => bindType(each, part.header))]));
  const basesIn = (parts: readonly Part[]) => parts.flatMap((part) => bases.get(part) ?? []);
  const everWritten = new Set(basesIn(type.parts).map(typeInId));

  const indexes = [...project.targets.keys()].filter((index) => hasTarget(type.targets, index));
  const groups = groupBy(indexes, (index) => type.parts.map((part) => hasTarget(part.targets, index)).join());
  return [...groups.values()].map((group) => {
    const targets = group.reduce((set, index) => set | (1 << index), 0);
    const parts = type.parts.filter((part) => (part.targets & targets) !== 0);
    const written = new Set(basesIn(parts).map(typeInId));
    // An interface that no part lists was added by the compiler, so every target has it.
    const isThere = (each: Type) => written.has(typeInId(each)) || !everWritten.has(typeInId(each));
    const writtenClass = basesIn(parts).find((each) => each.kind === "named" && each.symbol.kind === "class");
    return {
      ...symbol,
      ...headOf(symbol, parts),
      attributes: attributesOfParts(parts),
      base: writtenClass ?? (symbol.base && isThere(symbol.base) ? symbol.base : impliedBase(type)),
      interfaces: symbol.interfaces.filter(isThere),
      frameworks: frameworksOf(project, targets),
    };
  });
}

function memberVariants(member: SourceMember, older: readonly SourceMember[], project: Project): MemberSymbol[] {
  const newest = member.symbol;
  const newestTargets = older.reduce((set, { targets }) => set & ~targets, member.targets);
  // These take their constraints from the member that they override or implement.
  const borrowsConstraints = newest.explicitInterface !== undefined || newest.modifiers.includes("override");
  return [
    { ...newest, frameworks: frameworksOf(project, newestTargets) },
    ...older.map((each) => ({
      ...each.symbol,
      typeParameters: borrowsConstraints ? newest.typeParameters : each.symbol.typeParameters,
      value: each.syntax.value ? writtenValue(each) : newest.value,
      frameworks: frameworksOf(project, each.targets),
    })),
  ];
}

function writtenValue({ symbol, syntax, scope }: SourceMember): MemberSymbol["value"] {
  if (!isConstant(symbol) || !symbol.type || !syntax.value) return undefined;
  const value = evaluateAs(symbol.type, syntax.value, { scope });
  return value && constantOf(value);
}
