// What is kept out of the documentation although the reader could use it.

import { EDITOR_BROWSABLE, findAttribute } from "./attributes.ts";
import type { ApiSymbol, DeclaredSymbol } from "./symbols.ts";

/** `EditorBrowsableState.Never`. */
const NEVER_BROWSABLE = 1n;

/** Whether a symbol that the reader could use is kept out of the documentation. */
export type Filter = (symbol: ApiSymbol) => boolean;

/** What the source itself asks to have left out of the documentation. */
export const isExcludedInSource: Filter = (symbol) => {
  if (symbol.kind === "namespace") return false;
  return symbol.declarations.some(({ comment }) => comment && hasExcludeTag(comment.text)) || isNamespaceDoc(symbol);
};

/** What the source asks editors not to offer. */
export const isNeverBrowsable: Filter = (symbol) => {
  if (symbol.kind === "namespace") return false;
  const browsable = findAttribute(symbol, EDITOR_BROWSABLE);
  return browsable?.arguments[0]?.value === NEVER_BROWSABLE;
};

/** An empty class named `NamespaceDoc` or `NamespaceGroupDoc` only holds its namespace's comment. */
export function isNamespaceDoc(symbol: DeclaredSymbol): boolean {
  if (symbol.kind !== "class" || !/^Namespace(Group)?Doc$/.test(symbol.name) || symbol.container) return false;
  return symbol.nestedTypes.length === 0 && symbol.members.every((member) => member.synthesis);
}

/** A tag that a comment only talks about, in code or CDATA, excludes nothing. */
function hasExcludeTag(comment: string): boolean {
  if (!/<exclude/i.test(comment)) return false;
  const outsideCode = comment.replace(/<!\[CDATA\[.*?\]\]>|<!--.*?-->|<(code|c)\b[^>]*(?<!\/)>.*?<\/\1>/gis, "");
  return /<exclude\s*(\/>|>\s*<\/exclude>)/i.test(outsideCode);
}
