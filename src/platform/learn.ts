// The addresses of the platform's pages on Microsoft Learn.

import { uidOf } from "../model/ids.ts";
import { isType } from "../model/kinds.ts";
import type { ApiSymbol, MemberSymbol } from "../model/symbols.ts";
import { platformIndex } from "./platform.ts";

const API_ROOT = "https://learn.microsoft.com/dotnet/api/";

/** Undefined for a symbol that is not part of .NET. A namespace has a page only if it directly holds a type. */
export function learnUrl(symbol: ApiSymbol): string | undefined {
  if (symbol.kind === "namespace") {
    return platformIndex().namespaces.includes(symbol.name) ? pageUrl(symbol.name) : undefined;
  }
  if (symbol.assembly.origin !== "platform") return undefined;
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
