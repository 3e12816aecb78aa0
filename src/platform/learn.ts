// The addresses of the platform's pages on Microsoft Learn.

import { uidOf } from "../model/ids.ts";
import { isType } from "../model/kinds.ts";
import type { ApiSymbol, DeclaredSymbol, MemberSymbol } from "../model/symbols.ts";
import { indexNamed, platformLibrary } from "./platform.ts";

const API_ROOT = "https://learn.microsoft.com/dotnet/api/";

/** As `namespaceUrls` writes it. */
export const LEARN_PATTERN = `${API_ROOT}{uid:lower}`;

/** Undefined for a symbol that is not part of .NET. A namespace has a page only if it directly holds a type. */
export function learnUrl(symbol: ApiSymbol): string | undefined {
  if (symbol.kind === "namespace") {
    return indexNamed("platform").namespaces.includes(symbol.name) ? pageUrl(symbol.name) : undefined;
  }
  return symbol.assembly.origin === "platform" || isLaterVersion(symbol) ? learnUrlOf(symbol) : undefined;
}

/** Whether a symbol is from a package that brings a later version of one of the platform's assemblies. */
function isLaterVersion(symbol: DeclaredSymbol): boolean {
  const { namespace, name, typeParameters, assembly } = isType(symbol) ? symbol : symbol.container;
  if (assembly.origin !== "package") return false;
  return platformLibrary().findType(namespace, name, typeParameters.length)?.assembly.name === assembly.name;
}

/** Where Learn would have it. */
export function learnUrlOf(symbol: DeclaredSymbol): string {
  return isType(symbol) ? pageUrl(uidOf(symbol)) : memberUrl(symbol);
}

function memberUrl(member: MemberSymbol): string {
  const { container, name } = member;
  const typeUid = uidOf(container);
  if (container.kind === "delegate") return pageUrl(typeUid);
  if (container.kind === "enum") return `${pageUrl(typeUid)}#${fragmentOf(member)}`;
  const page = pageUrl(`${typeUid}.${name.replace(".", "#")}`);
  const isOverloaded = container.members.some((other) => other !== member && other.name === name);
  return isOverloaded ? `${page}#${fragmentOf(member)}` : page;
}

function pageUrl(uid: string): string {
  return API_ROOT + uid.toLowerCase().replace(/[#`]/g, "-");
}

function fragmentOf(member: MemberSymbol): string {
  return uidOf(member)
    .toLowerCase()
    .replaceAll("[", "(")
    .replaceAll("]", ")")
    .replaceAll("{", "((")
    .replaceAll("}", "))")
    .replace(/[^a-z0-9()*@]+/g, "-")
    .replace(/^-|-$/g, "");
}
