// Reads the header of a type: all that stands between its modifiers and its body.
import type { TypeKind } from "../../model/symbols.ts";
import type { TypeDeclaration } from "../declarations.ts";
import { childOf, cutBefore, FRAMES, findChild, originOf, parseSignature } from "../grammar/shapes.ts";
import { syntaxRules } from "../rules.ts";
import { NAME } from "../scan/kinds.ts";
import {
  addProblem,
  after,
  indentAt,
  inside,
  isWord,
  kindAt,
  nameAt,
  positionAt,
  type Range,
  startsLine,
  type Tokens,
} from "../scan/tokens.ts";
import { disabledWarningsAt } from "../scan/trivia.ts";
import { readArgumentList } from "./expressions.ts";
import { SyntaxFault, unexpected, warnOfFault } from "./faults.ts";
import type { Head } from "./head.ts";
import { refKindIn } from "./modifiers.ts";
import { readParameters, readTypeParameters } from "./parameters.ts";
import { readType } from "./types.ts";

/** The kind of type that the keywords at `at` declare, if any. `at` is the token after the modifiers. */
export function typeKindAt(tokens: Tokens, at: number): TypeKind | undefined {
  const kind = kindAt(tokens, at);
  const next = kindAt(tokens, at + 1);
  if (kind === "class" || kind === "struct" || kind === "interface" || kind === "enum") return kind;
  if (kind === "delegate") return next === "*" ? undefined : kind;
  if (startsUnion(tokens, at)) return "struct";
  if (!isWord(tokens, at, "record")) return undefined;
  if (next === "struct") return next;
  return next === "class" || next === NAME ? "class" : undefined;
}

/** C# 15's `union Pet(Cat, Dog)`. Before it, `union Pet(int legs)` was a method. */
function startsUnion(tokens: Tokens, at: number): boolean {
  if (!isWord(tokens, at, "union") || kindAt(tokens, at + 1) !== NAME) return false;
  const open = afterGenericName(tokens, at + 1);
  const { from, to } = inside(tokens, open);
  const endsInName = kindAt(tokens, to - 1) === NAME && !["(", ",", ".", "::"].includes(kindAt(tokens, to - 2));
  return kindAt(tokens, open) === "(" && to > from && !endsInName;
}

function afterGenericName(tokens: Tokens, name: number): number {
  if (kindAt(tokens, name + 1) !== "<") return name + 1;
  let at = name + 2;
  while ([NAME, ",", "in", "out", "["].includes(kindAt(tokens, at))) at = after(tokens, at);
  return at + 1;
}

/** A syntax error after the name loses the rest of the header, but the type and its members are kept. */
export function readTypeHeader(tokens: Tokens, head: Head, kind: TypeKind, end: number): TypeDeclaration {
  const start = head.written.end;
  const keyword = isWord(tokens, start, "record") && kindAt(tokens, start + 1) !== NAME ? start + 1 : start;
  if (isWord(tokens, start, "union")) noteUnion(tokens, start);
  try {
    return readHeaderIn(tokens, { from: keyword, to: end }, head, kind);
  } catch (error) {
    if (!(error instanceof SyntaxFault) || kind === "delegate" || runsIntoNext(tokens, keyword, end)) throw error;
    const type = readHeaderIn(tokens, { from: keyword, to: afterGenericName(tokens, keyword + 1) }, head, kind);
    warnOfFault(tokens, error, "only the type's name and members were read");
    return type;
  }
}

/** Whether, going by layout, the header is unfinished and the body is another declaration's. */
function runsIntoNext(tokens: Tokens, from: number, end: number): boolean {
  const indent = indentAt(tokens, from);
  for (let at = from + 1; at < end; at = after(tokens, at)) {
    if (startsLine(tokens, at) && indentAt(tokens, at) <= indent) return true;
  }
  return kindAt(tokens, end) !== "{";
}

function noteUnion(tokens: Tokens, at: number): void {
  const message = "Unions are newer than C# 14, so this one is shown as a struct without its cases.";
  addProblem(tokens, at, { rule: syntaxRules.unreadSyntax, message, remedy: "Name the cases in its comment." });
}

function readHeaderIn(tokens: Tokens, range: Range, head: Head, kind: TypeKind): TypeDeclaration {
  const isDelegate = kind === "delegate";
  // The header of a class allows all that a struct's, interface's, enum's or record's does.
  const shape = parseSignature(tokens, range, FRAMES.typeDeclaration, isDelegate ? undefined : "class");
  const { root } = shape;
  if (root.type !== (isDelegate ? "delegate_declaration" : "class_declaration")) throw unexpected(tokens, range.from);
  const at = originOf(shape, childOf(shape, root, isDelegate ? 1 : 0).from);
  const { line, column } = positionAt(tokens, at);
  const { access, modifiers, isFileLocal, end } = head.written;
  const bases = findChild(root, "base_list")?.children ?? [];
  const afterBase = bases[0] && cutBefore(shape, bases[0].to);
  return {
    kind,
    name: nameAt(tokens, at),
    line,
    column,
    access,
    modifiers: isWord(tokens, end, "record") ? [...modifiers, "record"] : modifiers,
    isFileLocal,
    attributes: head.attributes,
    comment: head.comment,
    disabledWarnings: disabledWarningsAt(tokens, at),
    typeParameters: readTypeParameters(shape),
    bases: bases.map((base) => readType(shape, base)),
    baseArguments: afterBase && afterBase.to > afterBase.from ? readArgumentList(tokens, afterBase.from) : undefined,
    parameters: readParameters(shape),
    type: isDelegate ? readType(shape, childOf(shape, root, 0)) : undefined,
    refKind: refKindIn(tokens, cutBefore(shape, 1)),
    members: [],
    nestedTypes: [],
    extensions: [],
  };
}
