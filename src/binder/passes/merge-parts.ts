// Merges the accessibility, modifiers and type parameters of a type's partial declarations. Where targets disagree, the
// newest decides.

import type { Access } from "../../model/access.ts";
import { isWritten } from "../../model/origins.ts";
import type { TypeParameter, TypeSymbol } from "../../model/symbols.ts";
import type { TypeParameterSyntax } from "../../syntax/declarations.ts";
import { binderRules } from "../rules.ts";
import type { Part, Sources, SourceType } from "../sources.ts";
import { frameworksOf, hasTarget, newestTarget } from "../targets.ts";

export function mergeParts(sources: Sources): void {
  for (const type of sources.openTypes) {
    const { symbol, parts } = type;
    // Of two members with one signature the first is kept, so what is written comes before what was generated.
    const rank = ({ declaration }: Part) => Number(!isWritten(declaration));
    parts.sort((a, b) => rank(a) - rank(b) || newestTarget(a.targets) - newestTarget(b.targets));
    for (const { declaration, body } of parts) {
      if (body.file.scopes.has(declaration)) continue;
      body.file.scopes.set(declaration, body);
      symbol.declarations.push(declaration);
    }

    const syntaxes = newestParts(type).map((part) => part.syntax);
    Object.assign(symbol, headOf(symbol, newestParts(type)));
    symbol.frameworks = frameworksOf(type.compilation.parsed.project, type.targets);
    for (const [index, parameter] of symbol.typeParameters.entries()) {
      const written = syntaxes.flatMap((syntax) => syntax.typeParameters[index] ?? []);
      mergeTypeParameter(parameter, written);
    }
    noteDuplicate(type, sources);
  }
}

/** The parts that make up a type on the newest target that has it. */
export function newestParts({ parts, targets }: SourceType): Part[] {
  return parts.filter((part) => hasTarget(part.targets, newestTarget(targets)));
}

/** The accessibility and modifiers that a type gets from the parts that one target compiles. */
export function headOf(symbol: TypeSymbol, parts: readonly Part[]): Pick<TypeSymbol, "kind" | "access" | "modifiers"> {
  const syntaxes = parts.map((part) => part.syntax);
  return {
    kind: syntaxes[0]?.kind ?? symbol.kind,
    access: syntaxes.find((syntax) => syntax.access)?.access ?? defaultAccess(symbol),
    modifiers: [...new Set(syntaxes.flatMap((syntax) => syntax.modifiers))],
  };
}

function defaultAccess({ container }: TypeSymbol): Access {
  if (!container) return "internal";
  return container.kind === "interface" ? "public" : "private";
}

/** One part may state the constraints for all. */
function mergeTypeParameter(parameter: TypeParameter, syntaxes: readonly TypeParameterSyntax[]): void {
  parameter.variance = syntaxes[0]?.variance;
  parameter.constraintKeyword = syntaxes.find((syntax) => syntax.constraintKeyword)?.constraintKeyword;
  parameter.needsConstructor = syntaxes.find((syntax) => syntax.needsConstructor)?.needsConstructor;
  parameter.allowsRefStruct = syntaxes.find((syntax) => syntax.allowsRefStruct)?.allowsRefStruct;
}

function noteDuplicate(type: SourceType, sources: Sources): void {
  const { symbol } = type;
  const parts = newestParts(type);
  type.isDuplicate = parts.length > 1 && parts.some((part) => !part.syntax.modifiers.includes("partial"));
  const isContainerReported = symbol.container && sources.types.get(symbol.container)?.isDuplicate;
  if (!type.isDuplicate || isContainerReported || symbol.assembly.origin !== "source") return;
  type.duplicates.push({
    rule: binderRules.duplicateDeclaration,
    message: `The type ${symbol.name} is declared more than once without 'partial', so its declarations are merged.`,
    remedy: "Rename one, or exclude the file that is not compiled.",
    place: parts[1]?.declaration.place,
    symbolId: symbol.id,
  });
}
