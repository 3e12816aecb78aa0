// "Did you mean" for a cref that names nothing.

import { closestMatch } from "../../diagnostics/suggest.ts";
import { selfType } from "../../model/generics.ts";
import { typeName } from "../../model/names.ts";
import type { MemberSymbol, TypeParameter } from "../../model/symbols.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { importedContainers } from "../names/lookup.ts";
import { membersNamed } from "../names/member-index.ts";
import { typeNamesIn } from "../names/namespaces.ts";
import { enclosingScopes } from "../names/scopes.ts";
import type { Meaning, Scope } from "../sources.ts";
import type { Found } from "./lookup.ts";
import { groupsNamed, searchedTypes } from "./lookup.ts";
import type { Miss } from "./resolve.ts";

/** The most type parameters to try. The largest `Func` has this many. */
const MAX_ARITY = 17;

/** The whole cref with the failing name corrected, if there is a likely correction. */
export function suggestCref(
  text: string,
  { name, container, isQualifier = false, namesakes, types }: Miss,
  scope: Scope,
): string | undefined {
  if (!name) return undefined;
  if (namesakes.length > 0) {
    const overloads = namesakes.flatMap((found) => {
      if (found.kind === "member") return [found.member];
      return found.kind === "named" ? membersNamed(found.symbol, ".ctor") : [];
    });
    const nearest = overloads.find(({ parameters }) => parameters.length === types.length) ?? overloads[0];
    return nearest && text.split("(")[0] + parameterList(nearest);
  }

  const containers = container ? [container] : containersInScope(scope);
  const meant = closestMatch(name.name, namesIn(containers, scope, !isQualifier));
  if (meant === undefined) return undefined;
  const mended = withName(text, name, meant + typeParameterList(meant, name, container, scope));
  return mended === text ? undefined : mended;
}

function parameterList({ kind, parameters }: MemberSymbol): string {
  if (kind !== "method" && kind !== "constructor") return "";
  const spelled = parameters.map(({ refKind, type }) => {
    const name = typeName(type).replaceAll("<", "{").replaceAll(">", "}");
    return refKind ? `${refKind} ${name}` : name;
  });
  return `(${spelled.join(", ")})`;
}

/** The type parameter list for a suggested name. It keeps the cref's own names if there are the right number. */
function typeParameterList(meant: string, { args }: NameSyntax, container: Meaning | undefined, scope: Scope): string {
  for (const arity of new Set([args.length, ...Array(MAX_ARITY + 1).keys()])) {
    const [found] = [...groupsNamed(meant, arity, container, { scope, isLenient: true })].flat();
    if (!found) continue;
    const names = typeParametersOf(found).map(({ name }) => name);
    return arity === 0 ? "" : `{${names.join(", ")}}`;
  }
  return "";
}

function typeParametersOf(found: Found): readonly TypeParameter[] {
  if (found.kind === "member") return found.member.typeParameters;
  return found.kind === "named" ? found.symbol.typeParameters : [];
}

/** Replaces one name of a cref, with its type arguments. */
function withName(text: string, name: NameSyntax, replacement: string): string {
  let index = 0;
  for (let outer = name.qualifier; outer; outer = outer.qualifier) index++;
  const [path = "", ...rest] = text.split("(");
  const segments = path.split(".");
  // A keyword such as `int` is one segment of the text, but two names of the tree.
  const position = segments[index]?.includes(name.name)
    ? index
    : segments.findLastIndex((each) => each.includes(name.name));
  const mended = segments.map((each, at) => (at === position ? (/^.*::/.exec(each)?.[0] ?? "") + replacement : each));
  return [mended.join("."), ...rest].join("(");
}

function containersInScope(scope: Scope): Meaning[] {
  return enclosingScopes(scope).flatMap((each) => {
    if (each.kind === "namespace") return [each.namespace, ...importedContainers(each)];
    return each.kind === "type" ? [selfType(each.within)] : [];
  });
}

function namesIn(containers: readonly Meaning[], scope: Scope, withMembers: boolean): string[] {
  const names: string[] = [];
  for (const container of containers) {
    if (container.kind === "namespace") for (const name of typeNamesIn(container)) names.push(name);
    if (container.kind !== "named") continue;
    for (const { symbol } of searchedTypes(container, { scope, isLenient: true })) {
      for (const { name } of symbol.nestedTypes) names.push(name);
      for (const { name } of withMembers ? symbol.members : []) if (!name.startsWith(".")) names.push(name);
    }
  }
  return names;
}
