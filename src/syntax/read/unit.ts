// Reads the top level of a file: usings, assembly attributes and namespaces.

import type { AttributeSyntax, NamespaceBody, NamespaceSyntax, UnitSyntax, UsingSyntax } from "../declarations.ts";
import { LIMITS, LimitExceeded } from "../limits.ts";
import { syntaxRules } from "../rules.ts";
import { NAME } from "../scan/kinds.ts";
import {
  addProblem,
  after,
  inside,
  isWord,
  kindAt,
  nameAt,
  offsetAt,
  type Range,
  type Tokens,
} from "../scan/tokens.ts";
import { attributeTarget, readAttributes } from "./attributes.ts";
import { headerEnd } from "./boundaries.ts";
import { namespaceCommentAt, withCommentBeforeUsings } from "./comments.ts";
import { readEach, unexpected } from "./faults.ts";
import { readHead } from "./head.ts";
import type { SharedMembers } from "./shared-members.ts";
import { readTypeDeclaration } from "./type-declarations.ts";
import { typeKindAt } from "./type-headers.ts";
import { readTypeIn } from "./types.ts";

/** Syntax errors are added to `tokens.problems`. */
export function readUnit(tokens: Tokens, shared?: SharedMembers): Omit<UnitSyntax, "diagnostics"> {
  const attributes: AttributeSyntax[] = [];
  const unit: Omit<UnitSyntax, "diagnostics"> = { usings: [], namespaces: [], types: [], attributes };
  const to = tokens.count;
  readEach(tokens, { from: 0, to }, (from) => {
    const target = kindAt(tokens, from) === "[" ? attributeTarget(tokens, from) : undefined;
    if (target !== "assembly" && target !== "module") {
      return readNamespaceMember(tokens, { from, to }, unit, shared) ?? afterStatement(tokens, { from, to });
    }
    for (const attribute of readAttributes(tokens, { from, to: from + 1 })) attributes.push(attribute);
    return after(tokens, from);
  });
  const [first] = unit.namespaces[0]?.types ?? unit.types;
  if (first) first.comment = withCommentBeforeUsings(tokens, first.comment);
  return unit;
}

/** Reads one member of a namespace and returns the token after it, or undefined if it may be a top-level statement. */
function readNamespaceMember(
  tokens: Tokens,
  range: Range,
  body: NamespaceBody,
  shared?: SharedMembers,
): number | undefined {
  const { from, to } = range;
  if (kindAt(tokens, from) === "using" || (isWord(tokens, from, "global") && kindAt(tokens, from + 1) === "using")) {
    return readUsing(tokens, range, body.usings);
  }
  if (kindAt(tokens, from) === "extern" && isWord(tokens, from + 1, "alias")) return from + 3;
  if (kindAt(tokens, from) === "namespace") return readNamespace(tokens, range, body.namespaces, shared);
  const head = readHead(tokens, from);
  const kind = typeKindAt(tokens, head.written.end);
  if (kind) return readTypeDeclaration(tokens, head, kind, to, body.types, shared);
  if (head.written.access || kindAt(tokens, from) === "}") throw unexpected(tokens, head.written.end);
  return undefined;
}

function readNamespace(
  tokens: Tokens,
  { from, to }: Range,
  namespaces: NamespaceSyntax[],
  shared?: SharedMembers,
): number {
  const namespace: NamespaceSyntax = { name: [], usings: [], namespaces: [], types: [] };
  const comment = namespaceCommentAt(tokens, from);
  if (comment) namespace.comment = comment;
  let end = from;
  do {
    if (kindAt(tokens, end + 1) !== NAME) throw unexpected(tokens, end + 1);
    namespace.name.push(nameAt(tokens, end + 1));
    if (namespace.name.length > LIMITS.nesting.most) throw new LimitExceeded(LIMITS.nesting, offsetAt(tokens, from));
    end += 2;
  } while (kindAt(tokens, end) === ".");

  const isBlock = kindAt(tokens, end) === "{";
  // Keep the namespace despite the error, or its types would land in the wrong one.
  if (!isBlock && kindAt(tokens, end) !== ";") warnOfMissingSemicolon(tokens, end - 1);
  const body = isBlock ? inside(tokens, end) : { from: end, to };
  readEach(tokens, body, (at) => {
    // Only a block can hold a namespace, so that their nesting is that of braces.
    if (kindAt(tokens, at) === "namespace" && kindAt(tokens, headerEnd(tokens, at + 1, body.to, "type")) !== "{") {
      throw unexpected(tokens, at);
    }
    const next = readNamespaceMember(tokens, { from: at, to: body.to }, namespace, shared);
    if (next === undefined) throw unexpected(tokens, at);
    return next;
  });
  namespaces.push(namespace);
  return isBlock ? after(tokens, end) : to;
}

function warnOfMissingSemicolon(tokens: Tokens, at: number): void {
  const message = "The namespace's name is followed by neither ';' nor '{'.";
  addProblem(tokens, at, { rule: syntaxRules.syntaxError, message, remedy: "Add one." });
}

function readUsing(tokens: Tokens, { from, to }: Range, usings: UsingSyntax[]): number | undefined {
  const isGlobal = kindAt(tokens, from) !== "using" || undefined;
  let at = isGlobal ? from + 2 : from + 1;
  if (kindAt(tokens, at) === "(") return undefined;
  const isStatic = kindAt(tokens, at) === "static" || undefined;
  if (isStatic) at++;
  if (kindAt(tokens, at) === "unsafe") at++;
  const alias = kindAt(tokens, at + 1) === "=" ? nameAt(tokens, at) : undefined;
  if (alias !== undefined) at += 2;
  const end = headerEnd(tokens, at, to, "type");
  const declaresVariable = kindAt(tokens, end) === "=" && alias === undefined;
  if (declaresVariable) return undefined;
  if (kindAt(tokens, end) !== ";") throw unexpected(tokens, end);
  usings.push({ target: readTypeIn(tokens, { from: at, to: end }), alias, isStatic, isGlobal });
  return end + 1;
}

/** A top-level statement declares nothing. It is enough to stop wherever a type might follow. */
function afterStatement(tokens: Tokens, { from, to }: Range): number {
  for (let at = from; at < to; at = after(tokens, at)) {
    const kind = kindAt(tokens, at);
    const next = after(tokens, at);
    if (kind === ";" || (kind === "{" && /^[a-z[]/.test(kindAt(tokens, next)))) return next;
    if (at > from && (kind === "namespace" || kind === "public" || kind === "internal")) throw unexpected(tokens, at);
  }
  return to;
}
