// Whether a name that was not found might be declared where csdoc cannot see: in a package or in generated code.

import { isResolved, isValueType, selfType } from "../../model/generics.ts";
import { allInterfaces, baseChain } from "../../model/hierarchy.ts";
import { dotted } from "../../model/ids.ts";
import type { Attribute, TypeSymbol } from "../../model/symbols.ts";
import { parseFramework } from "../../workspace/projects/frameworks.ts";
import { importedContainers, searchedNamespaces } from "../names/lookup.ts";
import { enclosingScopes } from "../names/scopes.ts";
import type { Compilation, Meaning, Scope } from "../sources.ts";
import type { Found } from "./lookup.ts";
import type { Miss } from "./resolve.ts";

/**
 * How likely it is that an unresolved name exists after all. With `none` the cref is reported, with `real` it is not,
 * and with `slight` it is reported only if a similar name suggests a misspelling.
 */
export type Doubt = "none" | "slight" | "real";

/** `isIncomplete` says that the project's declarations use unresolved types, so some of its code is missing. */
export function doubtAbout(miss: Miss, scope: Scope, isIncomplete: boolean): Doubt {
  const { container, name, namesakes, types } = miss;
  if (namesakes.some((namesake) => hasUnlistedConstructor(namesake, types.length))) return "real";
  const doubts = container
    ? [doubtIn(container, name?.name ?? "", scope, isIncomplete)]
    : doubtsInScope(miss, scope, isIncomplete);
  for (const namesake of namesakes) {
    if (namesake.kind === "named") doubts.push(doubtInType(namesake.symbol, scope));
    const declared = namesake.kind === "member" ? namesake.member.parameters.map(({ type }) => type) : [];
    if (declared.length === types.length && !declared.every(isResolved)) doubts.push("real");
  }
  return strongest(doubts);
}

/** An ID may name any assembly, so a missing member is certain only where its type is in the source. */
export function doubtAboutId(container: TypeSymbol | undefined, scope: Scope): Doubt {
  return container?.assembly.origin === "source" ? doubtInType(container, scope) : "real";
}

function doubtsInScope({ name, namesakes }: Miss, scope: Scope, isIncomplete: boolean): Doubt[] {
  const scopes = enclosingScopes(scope);
  const doubts = scopes.map((each) => (each.kind === "type" ? doubtInType(each.within, scope) : "none"));
  if (!name || namesakes.length > 0) return doubts;

  const imported = scopes.flatMap((each) => (each.kind === "namespace" ? importedContainers(each) : []));
  return [
    ...doubts,
    ...imported.map((each) => doubtIn(each, name.name, scope, isIncomplete)),
    ...searchedNamespaces(scope).map((each) => doubtInNamespace(dotted(each, name.name), scope, isIncomplete)),
  ];
}

function doubtIn(container: Meaning, name: string, scope: Scope, isIncomplete: boolean): Doubt {
  if (container.kind === "namespace") return doubtInNamespace(dotted(container.name, name), scope, isIncomplete);
  if (container.kind === "named") return doubtInType(container.symbol, scope);
  return container.kind === "parameter" ? "none" : "real";
}

/** A missing package probably declares namespaces that start like its own name, but it may declare any. */
export function doubtInNamespace(dottedName: string, { view }: Scope, isIncomplete: boolean): Doubt {
  const missing = view.compilations.flatMap(({ parsed }) => parsed.project.missingReferences);
  if (missing.some((reference) => vendorOf(reference) === vendorOf(dottedName))) return "real";
  const isSystem = /^(System|Microsoft)\./.test(dottedName);
  const isFromClassic = isSystem && targetsClassic(view.compilation);
  return missing.length > 0 || isIncomplete || isFromClassic ? "slight" : "none";
}

function doubtInType(type: TypeSymbol, scope: Scope): Doubt {
  // A delegate's methods, such as `Invoke`, are not listed.
  if (type.kind === "delegate") return "real";
  const bases = baseChain(type);
  if (![...bases, ...allInterfaces(type)].every((each) => each.kind === "named")) return "real";
  const { compilation } = scope.view;
  const isCompiled = type.declarations.length === 0;
  // The bundled index describes one version of .NET, and another version may have the member.
  if (isCompiled) return compilation.assembly.hasMissingReferences || targetsClassic(compilation) ? "slight" : "none";
  return strongest(
    [selfType(type), ...bases].map((each) => (each.kind === "named" ? doubtOfParts(each.symbol) : "none")),
  );
}

/**
 * A source generator may add members to a type that is `partial` with only one part, or that has a generator's
 * attribute.
 */
function doubtOfParts(type: TypeSymbol): Doubt {
  if (!type.modifiers.includes("partial")) return "none";
  const isMarked = [type, ...type.members].some(({ attributes }) => attributes.some(mayDriveGenerator));
  return type.declarations.length === 1 || isMarked ? "real" : "slight";
}

function mayDriveGenerator({ type }: Attribute): boolean {
  return (
    type.kind !== "named" ||
    type.symbol.assembly.origin === "package" ||
    type.symbol.name.startsWith("JsonSerializable")
  );
}

/** The model lists neither a delegate's constructor nor a struct's parameterless one. */
function hasUnlistedConstructor(namesake: Found, parameterCount: number): boolean {
  if (namesake.kind === "member") {
    return namesake.member.name === ".ctor" && hasUnlistedConstructor(namesake.through, parameterCount);
  }
  if (namesake.kind !== "named") return namesake.kind === "unresolved";
  return namesake.symbol.kind === "delegate" || (isValueType(namesake) && parameterCount === 0);
}

/** Whether a project targets .NET Framework, or another old framework with types that today's .NET lacks. */
function targetsClassic({ assembly }: Compilation): boolean {
  return assembly.frameworks.some(
    (framework) => !/^\.NET(CoreApp|Standard)$/.test(parseFramework(framework).identifier),
  );
}

/** `Serilog` of `Serilog.Sinks.File`, but `System.Reactive` of `System.Reactive.Linq`. */
function vendorOf(dottedName: string): string {
  const names = dottedName.toLowerCase().split(".");
  return names.slice(0, names[0] === "system" || names[0] === "microsoft" ? 2 : 1).join(".");
}

function strongest(doubts: readonly Doubt[]): Doubt {
  return doubts.find((doubt) => doubt === "real") ?? doubts.find((doubt) => doubt === "slight") ?? "none";
}
