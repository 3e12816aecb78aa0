// A field's or property's initial value, where it is short and names nothing that its reader may not see.
import { groupBy } from "../../collections/group.ts";
import { type AccessLevel, reaches } from "../../model/access.ts";
import type { MemberSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { isDeclaredName, levelOfWord, UNPRINTABLE, WORD } from "./written-names.ts";

const MAX_LENGTH = 60;

/** These only quiet the compiler's warning, and a function's body is no value. */
const SAYS_NOTHING = /^(null|default)\s*!$|=>|^delegate\b|^…$/;

/** Not an interpolated string, whose holes are code. */
const STRING = /(?<![$@"])"(?:[^"\\]|\\.)*"/g;

const shownTypesByName = siteIndex(({ api }) => groupBy(api.types.filter(api.shows), (type) => type.name));

export function initialValueOf(member: MemberSymbol, site: SiteContext): string | undefined {
  const { initializer, kind, modifiers } = member;
  if (initializer === undefined || !site.settings.initialValues) return undefined;
  if ((kind !== "field" && kind !== "property") || modifiers.includes("const")) return undefined;
  if (initializer.length > MAX_LENGTH || SAYS_NOTHING.test(initializer)) return undefined;
  const code = initializer.includes('$"') || initializer.includes('@"') ? initializer : initializer.replace(STRING, "");
  return !UNPRINTABLE.test(code) && isFitToShow(code, member, site) ? initializer : undefined;
}

function isFitToShow(code: string, member: MemberSymbol, site: SiteContext): boolean {
  // A primary constructor's parameter is what the caller passes, and no default.
  const primary = member.container.members.find((each) => each.isPositional && each.kind === "constructor");
  let qualifier: string | undefined;
  for (const [, dot, word = ""] of code.matchAll(WORD)) {
    if (!dot && primary?.parameters.some(({ name }) => name === word)) return false;
    const level = dot && qualifier ? levelOfQualified(qualifier, word, site) : levelOfWord(word, site);
    if (!level || !reaches(levelOf(member), level)) return false;
    qualifier = dot ? undefined : word;
  }
  return true;
}

/** `Mode.Default` and `TimeSpan.Zero` are no secret, whatever else is called `Default` or `Zero`. */
function levelOfQualified(qualifier: string, word: string, site: SiteContext): AccessLevel | undefined {
  const { api } = site;
  const [type, namesake] = shownTypesByName(site).get(qualifier) ?? [];
  const members = namesake ? [] : (type?.members.filter(({ name }) => name === word) ?? []);
  if (members[0] && members.every(api.shows)) return levelOf(members[0]);
  const isForeignType =
    !isDeclaredName(qualifier, site) && !api.namespaces.some(({ name }) => name.includes(qualifier));
  return isForeignType ? "public" : levelOfWord(word, site);
}
