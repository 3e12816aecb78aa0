// Changes to a return type and to parameters, of a member or a delegate.

import { lastPart } from "../../model/ids.ts";
import type { JsonParameter } from "../../output/json/format.ts";
import { code, type Finding } from "../change.ts";
import type { ChangeKind } from "../kinds.ts";
import type { Pair } from "../symbols.ts";
import { isOperator, shapeOf } from "../symbols.ts";

/** A use of a type: a parameter, or what a symbol holds or returns. */
export type TypeUse = Partial<Pick<JsonParameter, "type" | "typeText" | "tupleNames" | "refKind">>;

type Default = NonNullable<JsonParameter["default"]>;

export function* compareSignatures({ old, now }: Pair, isOverridden: boolean): Generator<Finding> {
  const subject = old.kind === "enum" ? "Its underlying type" : "Its type";
  if (old.type !== now.type || old.refKind !== now.refKind) {
    yield ["type-changed", `${subject} was ${written(old)} and is now ${written(now)}.`];
  } else if (old.kind !== "enumMember") {
    yield* compareSpellings(subject, old, now, isOverridden);
    if (isDynamic(old) && !isDynamic(now)) yield ["no-longer-dynamic", `${subject} is now ${written(now)}.`];
  }

  const before = old.parameters ?? [];
  const after = now.parameters ?? [];
  // These are part of a member's ID, but not of a delegate's.
  if (shapeOf(before) !== shapeOf(after)) {
    yield ["signature-changed", "Its parameters changed."];
    return;
  }
  if (old.extension && now.extension && old.extends !== now.extends) {
    yield ["call-syntax-changed", `It now extends ${code(now.extension.receiver.typeText)}.`];
  }
  // An operator's operands have no names or defaults for a caller to use.
  if (isOperator(old)) return;
  for (const [index, parameter] of before.entries()) {
    yield* compareParameters(parameter, after[index] ?? parameter, isOverridden);
  }
}

function* compareParameters(old: JsonParameter, now: JsonParameter, isOverridden: boolean): Generator<Finding> {
  const subject = `The parameter ${code(old.name)}`;
  if (old.name !== now.name) yield ["parameter-renamed", `${subject} is now called ${code(now.name)}.`];
  if (old.refKind !== now.refKind) {
    const summary = `${subject} was ${code(old.refKind ?? "")} and is now ${code(now.refKind ?? "")}.`;
    yield [refKindChange(old, now, isOverridden), summary];
  }
  for (const modifier of ["this", "params", "scoped"] as const) {
    if (old[modifier] && !now[modifier]) yield ["call-syntax-changed", `${subject} is no longer ${code(modifier)}.`];
    if (old[modifier] || !now[modifier]) continue;
    // An override has to repeat `scoped`.
    const kind = modifier === "scoped" && isOverridden ? "call-syntax-changed" : "relaxed";
    yield [kind, `${subject} is now ${code(modifier)}.`];
  }
  if (old.default && !now.default) yield ["call-syntax-changed", `${subject} is no longer optional.`];
  if (!old.default && now.default) yield ["relaxed", `${subject} is now optional.`];
  if (old.default && now.default && !isSameDefault(old.default, now.default)) {
    const values = `${code(old.default.text)} and is now ${code(now.default.text)}`;
    yield ["default-changed", `The default of ${code(old.name)} was ${values}.`];
  }
  yield* compareSpellings(`The type of ${code(old.name)}`, old, now, isOverridden);
}

/**
 * `ref`, `out`, `in` and `ref readonly` are the same to the runtime, except that a virtual method's signature marks the
 * read-only ones.
 */
function refKindChange(old: JsonParameter, now: JsonParameter, isOverridden: boolean): ChangeKind {
  const isReadOnly = ({ refKind }: JsonParameter) => refKind === "in" || refKind === "ref readonly";
  if (isOverridden && isReadOnly(old) !== isReadOnly(now)) return "signature-changed";
  return old.refKind !== "out" && isReadOnly(now) ? "annotation-changed" : "call-syntax-changed";
}

/** Compares what only the compiler sees in a type, such as tuple names and nullable annotations. */
function* compareSpellings(subject: string, old: TypeUse, now: TypeUse, isOverridden: boolean): Generator<Finding> {
  const summary = `${subject} was ${written(old)} and is now ${written(now)}.`;
  const losesName = old.tupleNames?.some((name, index) => name !== "" && name !== now.tupleNames?.[index]);
  // An override has to repeat the names exactly.
  if (losesName || (isOverridden && String(old.tupleNames) !== String(now.tupleNames))) {
    yield ["tuple-names-changed", summary];
  } else if (annotationsOf(old) !== annotationsOf(now)) {
    yield ["annotation-changed", summary];
  }
}

/** The positions of a type's nullable annotations, ignoring its names. */
function annotationsOf({ typeText = "" }: TypeUse): string {
  return typeText.includes("?") ? typeText.replace(/[^?,>)\]]/g, "").replaceAll(")", ">") : "";
}

export function isDynamic({ typeText = "" }: TypeUse): boolean {
  return /(?<![\w@])dynamic\b/.test(typeText);
}

function isSameDefault(old: Default, now: Default): boolean {
  if (old.value !== undefined && now.value !== undefined) return old.value === now.value;
  if (isZero(old) && isZero(now)) return true;
  return lastPart(old.text) === lastPart(now.text);
}

/** Whether it is its type's `default`, however it is written. */
function isZero({ text, value }: Default): boolean {
  return /^(default\b|null$|new\b)/.test(text) || value === "0" || value === "false";
}

function written({ typeText = "", refKind }: TypeUse): string {
  return code(refKind ? `${refKind} ${typeText}` : typeText);
}
