// What a reader must know before using a symbol: that it is obsolete, experimental, or not on every framework.

import { EXPERIMENTAL, findAttribute, OBSOLETE } from "../../model/attributes.ts";
import { frameworksAmong, frameworksOf } from "../../model/frameworks.ts";
import { isMember } from "../../model/kinds.ts";
import type { Attribute, DeclaredSymbol, MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { Words } from "../../wording/words.ts";
import type { Notice } from "../view.ts";

interface Mark {
  attribute: Attribute;
  /** The frameworks that have the attribute, where others lack it. */
  frameworks?: string;
}

export function noticesOf(symbol: DeclaredSymbol, words: Words): Notice[] {
  const obsolete = findMark(symbol, OBSOLETE);
  const experimental = findMark(symbol, EXPERIMENTAL);
  const notices: Notice[] = [];
  if (obsolete) {
    const message = argument(obsolete.attribute, "message", 0);
    const isError = argument(obsolete.attribute, "error", 1) === true;
    const id = argument(obsolete.attribute, "DiagnosticId");
    notices.push({ ...notice("obsolete", obsolete, message, id, words), isError });
  }
  if (experimental) {
    const id = argument(experimental.attribute, "diagnosticId", 0);
    notices.push(notice("experimental", experimental, argument(experimental.attribute, "Message"), id, words));
  }
  return notices;
}

/** The symbol as its signature is printed: without the attributes that its notices say better. */
export function withoutNoticed(symbol: DeclaredSymbol): DeclaredSymbol {
  if (symbol.attributes.length === 0) return symbol;
  const noticed = [findAttribute(symbol, OBSOLETE), findAttribute(symbol, EXPERIMENTAL)];
  return { ...symbol, attributes: symbol.attributes.filter((attribute) => !noticed.includes(attribute)) };
}

export function statusOf(symbol: DeclaredSymbol): Notice["kind"] | undefined {
  if (markOn(symbol, OBSOLETE)) return "obsolete";
  return markOn(symbol, EXPERIMENTAL) && "experimental";
}

/** The frameworks that have a symbol, if they are not all of its container's. */
export function availabilityOf(symbol: DeclaredSymbol, words: Words): string | undefined {
  const own = symbol.frameworks;
  if (!own) return undefined;
  const all = symbol.container ? frameworksOf(symbol.container) : symbol.assembly.frameworks;
  return availabilityAmong(own, all, words);
}

/** Names the frameworks in `own`, or those that it lacks if that is shorter. Undefined if it has `all`. */
export function availabilityAmong(own: readonly string[], all: readonly string[], words: Words): string | undefined {
  const missing = all.filter((framework) => !own.includes(framework));
  if (missing.length === 0) return undefined;
  if (missing.length < own.length) return words.say("frameworks.notOn", { frameworks: missing.join(", ") });
  return words.say("frameworks.onlyOn", { frameworks: own.join(", ") });
}

/** The attribute by which the compiler warns of a use of the symbol, which need not be its own. */
function markOn(symbol: DeclaredSymbol, name: string): Attribute | undefined {
  return findAttribute(symbol, name) ?? (isMember(symbol) ? markOfOverridden(symbol, name) : markAround(symbol, name));
}

function markAround({ container, assembly }: TypeSymbol, name: string): Attribute | undefined {
  if (container) return markOn(container, name);
  return name === EXPERIMENTAL ? assembly.experimental : undefined;
}

/** A call of an override binds to the member that it overrides. */
function markOfOverridden(member: MemberSymbol, name: string): Attribute | undefined {
  if (!member.overrides) return undefined;
  let original = member.overrides;
  while (original.overrides) original = original.overrides;
  // The platform's index is of one version, which need not be the project's.
  return original.assembly.origin === "platform" ? undefined : findAttribute(original, name);
}

function findMark(symbol: DeclaredSymbol, name: string): Mark | undefined {
  const variants: readonly DeclaredSymbol[] = symbol.variants ?? [];
  const marked = variants.filter((variant) => findAttribute(variant, name));
  const attribute = markOn(marked[0] ?? symbol, name);
  const isOnSome = marked.length > 0 && marked.length < variants.length;
  return attribute && { attribute, frameworks: isOnSome ? frameworksAmong(marked, symbol).join(", ") : undefined };
}

function notice(kind: Notice["kind"], mark: Mark, message: unknown, id: unknown, words: Words): Notice {
  const { attribute, frameworks } = mark;
  const title = words.say(`notice.${kind}`);
  const diagnostic = stringOf(id);
  const url = stringOf(argument(attribute, "UrlFormat"))?.replace("{0}", encodeURIComponent(diagnostic ?? ""));
  return {
    kind,
    title: frameworks ? words.say("notice.on", { title, frameworks }) : title,
    message: stringOf(message),
    isError: false,
    diagnostic: diagnostic ? { text: diagnostic, href: url && /^https?:\/\//.test(url) ? url : undefined } : undefined,
  };
}

function argument(attribute: Attribute, name: string, position?: number) {
  const positional = position === undefined ? undefined : attribute.arguments[position];
  const given = positional && !positional.name ? positional : attribute.arguments.find((each) => each.name === name);
  return given?.value;
}

function stringOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
