// What a reader must know before using a symbol: that it is obsolete, experimental, or not on every framework.
import { findAttribute } from "../model/attributes.ts";
import type { Attribute, MemberSymbol, TypeSymbol } from "../model/symbols.ts";
import type { Notice } from "./view.ts";

const OBSOLETE = "System.ObsoleteAttribute";
const EXPERIMENTAL = "System.Diagnostics.CodeAnalysis.ExperimentalAttribute";

type Declared = TypeSymbol | MemberSymbol;

export function noticesOf(symbol: Declared): Notice[] {
  const obsolete = findAttribute(symbol, OBSOLETE);
  const experimental = findAttribute(symbol, EXPERIMENTAL);
  const notices: Notice[] = [];
  if (obsolete) {
    const message = argument(obsolete, "message", 0);
    const isError = argument(obsolete, "error", 1) === true;
    notices.push({ ...notice("obsolete", obsolete, message, argument(obsolete, "DiagnosticId")), isError });
  }
  if (experimental) {
    const id = argument(experimental, "diagnosticId", 0);
    notices.push(notice("experimental", experimental, argument(experimental, "Message"), id));
  }
  return notices;
}

/** The symbol as its signature is printed: without the attributes that its notices say better. */
export function withoutNoticed(symbol: Declared): Declared {
  if (symbol.attributes.length === 0) return symbol;
  const noticed = [findAttribute(symbol, OBSOLETE), findAttribute(symbol, EXPERIMENTAL)];
  return { ...symbol, attributes: symbol.attributes.filter((attribute) => !noticed.includes(attribute)) };
}

export function statusOf(symbol: Declared): Notice["kind"] | undefined {
  if (findAttribute(symbol, OBSOLETE)) return "obsolete";
  return findAttribute(symbol, EXPERIMENTAL) && "experimental";
}

export function frameworksOf(symbol: Declared): readonly string[] {
  return symbol.frameworks ?? (symbol.container ? frameworksOf(symbol.container) : symbol.assembly.frameworks);
}

/** The shorter way to say where a symbol is, if it is not wherever its container is. */
export function availabilityOf(symbol: Declared): string | undefined {
  const own = symbol.frameworks;
  if (!own) return undefined;
  const all = symbol.container ? frameworksOf(symbol.container) : symbol.assembly.frameworks;
  const missing = all.filter((framework) => !own.includes(framework));
  if (missing.length === 0) return undefined;
  return missing.length < own.length ? `not on ${missing.join(", ")}` : `only on ${own.join(", ")}`;
}

function notice(kind: Notice["kind"], attribute: Attribute, message: unknown, id: unknown): Notice {
  const diagnostic = stringOf(id);
  const url = stringOf(argument(attribute, "UrlFormat"))?.replace("{0}", encodeURIComponent(diagnostic ?? ""));
  return {
    kind,
    title: kind === "obsolete" ? "Obsolete" : "Experimental",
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
