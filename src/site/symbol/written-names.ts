// Who may see C# that is quoted as text, such as an initializer. It is not bound, so a word counts as the least visible
// symbol that has it for a name.
import { type AccessLevel, narrower } from "../../model/access.ts";
import { isMember } from "../../model/kinds.ts";
import { levelOf } from "../../model/visibility.ts";
import { type SiteContext, siteIndex } from "../context.ts";

/** A word, with the dot before it if it has one. */
export const WORD = /(\.\s*)?@?([\p{L}\p{Nl}_][\p{L}\p{N}\p{M}\p{Pc}]*)/gu;

/** An escape could spell a hidden name, a comment is not for readers, and a backtick would end the code. */
export const UNPRINTABLE = /\\u|\/[/*]|`/i;

const namesOf = siteIndex(({ api }) => {
  const refused = new Set<string>();
  const levels = new Map<string, AccessLevel>();
  for (const symbol of api.types.flatMap((type) => [type, ...type.members])) {
    // An explicit implementation cannot be named, and a protected override has the name of what it overrides.
    if (isMember(symbol) && (symbol.explicitInterface || symbol.overrides)) continue;
    if (api.shows(symbol)) levels.set(symbol.name, narrower(levels.get(symbol.name) ?? "public", levelOf(symbol)));
    else refused.add(symbol.name);
  }
  // Properties are often named after their types, and a shown type's name is no secret.
  for (const type of api.types.filter(api.shows)) refused.delete(type.name);
  return { refused, levels };
});

/** The first reader who may see a word, if any may. */
export function levelOfWord(word: string, site: SiteContext): AccessLevel | undefined {
  const { refused, levels } = namesOf(site);
  return refused.has(word) ? undefined : (levels.get(word) ?? "public");
}

/** Whether the documented source declares a type or member of this name. */
export function isDeclaredName(word: string, site: SiteContext): boolean {
  const { refused, levels } = namesOf(site);
  return refused.has(word) || levels.has(word);
}
