// Notes on the design of the API. A note is skipped if an unresolved base could make it untrue.

import { hasUnknownAncestor } from "../comments/inherit/sources.ts";
import { reportOn } from "../comments/suppression.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Api } from "../model/api.ts";
import { allInterfaces, baseChain } from "../model/hierarchy.ts";
import { labelWithType, nameOf, typeName } from "../model/names.ts";
import type { DeclaredSymbol, MemberSymbol, Type, TypeSymbol } from "../model/symbols.ts";
import { checkRules } from "./rules.ts";

type Note = (member: MemberSymbol) => Diagnostic | undefined;

const DISPOSABLE = new Set(["T:System.IDisposable", "T:System.IAsyncDisposable"]);
/** A task is disposable, and is not meant to be disposed. */
const TASK = "T:System.Threading.Tasks.Task";

const NOTES_ON_VISIBLE: Note[] = [mutableField, writeOnlyProperty, silentHiding, abstractConstructor];
/** These say something about the type, whoever can see the member. */
const NOTES_ON_UNDISPOSABLE: Note[] = [loneFinalizer, undisposedField];

export function checkDesign(type: TypeSymbol, api: Api, report: Report): void {
  const hiding = silentHiding(type);
  if (hiding) reportOn(type, type.declarations[0], report)(hiding);

  const notesOnAny = mayBeDisposed(type) ? [] : NOTES_ON_UNDISPOSABLE;
  for (const member of type.members.filter(({ synthesis }) => !synthesis)) {
    const notes = api.shows(member) ? [...NOTES_ON_VISIBLE, ...notesOnAny] : notesOnAny;
    const reportHere = reportOn(member, member.declarations[0] ?? type.declarations[0], report);
    for (const diagnostic of notes.flatMap((note) => note(member) ?? [])) reportHere(diagnostic);
  }
}

function mutableField(member: MemberSymbol): Diagnostic | undefined {
  const isFixed = member.modifiers.includes("const") || member.modifiers.includes("readonly");
  if (member.kind !== "field" || member.access !== "public" || isFixed) return undefined;
  const message = `Any caller can change the field '${labelWithType(member)}'.`;
  return { rule: checkRules.mutableField, message, remedy: "Make it readonly, or a property." };
}

function writeOnlyProperty(member: MemberSymbol): Diagnostic | undefined {
  if (member.accessors.length === 0 || member.accessors.some(({ kind }) => kind === "get")) return undefined;
  // An override keeps its base's getter, and an explicit implementation has no choice.
  if (member.modifiers.includes("override") || member.explicitInterface) return undefined;
  const message = `'${labelWithType(member)}' can be set but not read.`;
  return { rule: checkRules.writeOnlyProperty, message, remedy: "Give it a getter, or make it a method." };
}

function silentHiding(symbol: DeclaredSymbol): Diagnostic | undefined {
  if (!symbol.hides || symbol.modifiers.includes("new")) return undefined;
  const message = `'${labelWithType(symbol)}' hides '${labelWithType(symbol.hides)}'.`;
  return { rule: checkRules.silentHiding, message, remedy: "Add 'new' if that is meant, or else override or rename." };
}

function abstractConstructor({ kind, access, container, isPositional }: MemberSymbol): Diagnostic | undefined {
  if (kind !== "constructor" || access !== "public" || isPositional) return undefined;
  if (!container.modifiers.includes("abstract")) return undefined;
  const message = `Only a subclass can call this public constructor, as '${nameOf(container)}' is abstract.`;
  return { rule: checkRules.abstractConstructor, message, remedy: "Make it protected." };
}

function loneFinalizer({ kind, container }: MemberSymbol): Diagnostic | undefined {
  if (kind !== "finalizer") return undefined;
  const message = `'${nameOf(container)}' has a finalizer but is not disposable.`;
  return { rule: checkRules.loneFinalizer, message, remedy: "Implement IDisposable, so that callers need not wait." };
}

function undisposedField({ kind, name, type, modifiers, container }: MemberSymbol): Diagnostic | undefined {
  if (kind !== "field" || modifiers.includes("static") || !type || !needsDisposing(type)) return undefined;
  const message = `'${nameOf(container)}' is not disposable, but its field '${name}' is a '${typeName(type)}', which is.`;
  return { rule: checkRules.undisposedField, message, remedy: "If it owns the value, implement IDisposable." };
}

function mayBeDisposed(type: TypeSymbol): boolean {
  const hasDisposePattern = type.modifiers.includes("ref") && type.members.some(({ name }) => name === "Dispose");
  return isDisposable(type) || hasDisposePattern || hasUnknownAncestor(type);
}

function needsDisposing(type: Type): boolean {
  if (type.kind !== "named" || !isDisposable(type.symbol)) return false;
  return ![type, ...baseChain(type.symbol)].some((each) => each.kind === "named" && each.symbol.id === TASK);
}

function isDisposable(type: TypeSymbol): boolean {
  const interfaces = allInterfaces(type).filter((each) => each.kind === "named");
  return DISPOSABLE.has(type.id) || interfaces.some(({ symbol }) => DISPOSABLE.has(symbol.id));
}
