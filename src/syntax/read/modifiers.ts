// Reads the modifiers of declarations and parameters. Some are keywords only where a declaration follows them.

import { NONE } from "../../collections/none.ts";
import type { Access } from "../../model/access.ts";
import type { Modifier, RefKind } from "../../model/symbols.ts";
import { NAME } from "../scan/kinds.ts";
import { after, isWord, kindAt, type Range, type Tokens } from "../scan/tokens.ts";
import { unfinished } from "./faults.ts";

export interface Modifiers {
  access?: Access;
  modifiers: readonly Modifier[];
  /** Of `ref` and `ref readonly` before a type. */
  refKind?: RefKind;
  isFileLocal?: boolean;
  isFixed?: boolean;
  /** The token after them. */
  end: number;
}

const RESERVED_MODIFIERS = [
  "static",
  "const",
  "new",
  "abstract",
  "virtual",
  "sealed",
  "override",
  "readonly",
  "volatile",
  "extern",
  "unsafe",
] as const;
const RESERVED = new Map<string, Modifier>(RESERVED_MODIFIERS.map((word) => [word, word]));
const CONTEXTUAL = ["partial", "async", "required", "file"] as const;
const AFTER_NAME = new Set([";", "=", ",", "{", "=>", "("]);

export function readModifiers(tokens: Tokens, from: number): Modifiers {
  const read: Modifiers = { access: undefined, modifiers: NONE, refKind: undefined, end: from };
  while (readModifier(tokens, read)) read.end++;
  return read;
}

function readModifier(tokens: Tokens, read: Modifiers): boolean {
  const at = read.end;
  const kind = kindAt(tokens, at);
  if (kind === "public" || kind === "protected" || kind === "internal" || kind === "private") {
    const access = read.access ? combine(read.access, kind) : kind;
    if (!access) throw unfinished(tokens, at);
    read.access = access;
  } else if (kind === "ref") {
    if (kindAt(tokens, at + 1) === "struct" || isWord(tokens, at + 1, "partial")) addModifier(read, "ref");
    else read.refKind = "ref";
  } else if (kind === "readonly" && read.refKind) {
    read.refKind = "ref readonly";
  } else if (kind === "fixed") {
    read.isFixed = true;
  } else {
    const modifier = kind === NAME ? contextualModifierAt(tokens, at) : RESERVED.get(kind);
    if (!modifier) return false;
    if (modifier === "file") read.isFileLocal = true;
    else addModifier(read, modifier);
  }
  return true;
}

function addModifier(read: Modifiers, modifier: Modifier): void {
  read.modifiers = read.modifiers.concat(modifier);
}

function combine(first: Access, second: Access): Access | undefined {
  const words = [first, second];
  if (!words.includes("protected")) return undefined;
  if (words.includes("internal")) return "protected internal";
  return words.includes("private") ? "private protected" : undefined;
}

function contextualModifierAt(tokens: Tokens, at: number): (typeof CONTEXTUAL)[number] | undefined {
  const word = CONTEXTUAL.find((candidate) => isWord(tokens, at, candidate));
  if (!word) return undefined;
  const isPartialConstructor = word === "partial" && kindAt(tokens, at + 1) === NAME && kindAt(tokens, at + 2) === "(";
  return isPartialConstructor || startsTypedName(tokens, at + 1) ? word : undefined;
}

/** Whether a type and a name start here, in which case the word before them is a modifier and not a type. */
function startsTypedName(tokens: Tokens, at: number): boolean {
  const kind = kindAt(tokens, at);
  const next = kindAt(tokens, after(tokens, at));
  if (kind === "(") return next === NAME || next === "?" || next === "[" || next === "this";
  if (kind === NAME) return !AFTER_NAME.has(next) && next !== ")" && next !== "]";
  return /^[a-z]/.test(kind) && kind !== "this" && kind !== "operator";
}

export function isParameterModifier(tokens: Tokens, at: number): boolean {
  const kind = kindAt(tokens, at);
  if (kind === NAME) return isWord(tokens, at, "scoped") && startsTypedName(tokens, at + 1);
  return (
    kind === "this" || kind === "params" || kind === "ref" || kind === "out" || kind === "in" || kind === "readonly"
  );
}

export function refKindIn(tokens: Tokens, { from, to }: Range): RefKind | undefined {
  for (let at = from; at < to; at = after(tokens, at)) {
    const kind = kindAt(tokens, at);
    if (kind === "ref") return kindAt(tokens, at + 1) === "readonly" ? "ref readonly" : "ref";
    if (kind === "in" || kind === "out") return kind;
  }
  return undefined;
}

/** Returns undefined rather than false, to suit the optional flags of declarations. */
export function hasWordIn(tokens: Tokens, { from, to }: Range, word: string): true | undefined {
  for (let at = from; at < to; at = after(tokens, at)) {
    if (isWord(tokens, at, word)) return true;
  }
  return undefined;
}
