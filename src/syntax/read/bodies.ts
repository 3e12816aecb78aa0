// Passes over bodies and accessor lists, keeping the little that documentation needs to know of them.

import type { AccessorSyntax, MemberDeclaration } from "../declarations.ts";
import { LITERAL, NAME } from "../scan/kinds.ts";
import { after, inside, isWord, kindAt, nameAt, type Range, type Tokens, textAt } from "../scan/tokens.ts";
import { afterAttributes, readAttributes } from "./attributes.ts";
import { valueEnd } from "./boundaries.ts";
import { unexpected, unfinished } from "./faults.ts";
import { readModifiers } from "./modifiers.ts";

/** The token after the block, `=> value;` or `;` that the range starts with. */
export function afterBody(tokens: Tokens, { from, to }: Range, declaration: number): number {
  const kind = kindAt(tokens, from);
  if (kind === "{" || kind === ";") return after(tokens, from);
  if (kind !== "=>") throw unfinished(tokens, from);
  const end = valueEnd(tokens, from + 1, to, declaration);
  if (kindAt(tokens, end) !== ";") throw unexpected(tokens, end);
  return end + 1;
}

/** Reads a property's, indexer's or event's `{ … }`, or the `=> value;` that stands for a getter. */
export function readAccessors(tokens: Tokens, body: Range, member: MemberDeclaration): void {
  if (kindAt(tokens, body.from) === "=>") {
    addAccessor(tokens, body, member, { kind: "get", hasBody: true });
    return;
  }
  const { from, to } = inside(tokens, body.from);
  for (let at = from; at < to; ) {
    const { access, modifiers, end } = readModifiers(tokens, afterAttributes(tokens, at));
    const kind = textAt(tokens, end);
    const isEventAccessor = kind === "add" || kind === "remove";
    if (!isEventAccessor && kind !== "get" && kind !== "set" && kind !== "init") throw unexpected(tokens, end);
    const attributes = kindAt(tokens, at) === "[" ? readAttributes(tokens, { from: at, to: end }) : undefined;
    at = afterBody(tokens, { from: end + 1, to }, at);
    const hasBody = kindAt(tokens, end + 1) !== ";";
    if (isEventAccessor) {
      member.hasBody ||= hasBody;
    } else {
      const isReadonly = modifiers.includes("readonly") || undefined;
      addAccessor(tokens, { from: end + 1, to: at }, member, { kind, access, isReadonly, hasBody, attributes });
    }
  }
}

function addAccessor(tokens: Tokens, body: Range, member: MemberDeclaration, accessor: AccessorSyntax): void {
  member.accessors = member.accessors.concat(accessor);
  if (!accessor.hasBody) return;
  member.hasBody = true;
  if (accessor.kind === "get") member.returnedName = returnedName(tokens, body);
  if (member.kind === "property" && usesFieldKeyword(tokens, body)) member.usesFieldKeyword = true;
}

function returnedName(tokens: Tokens, body: Range): string | undefined {
  const isBlock = kindAt(tokens, body.from) === "{";
  if (isBlock && kindAt(tokens, body.from + 1) !== "return") return undefined;
  let at = body.from + (isBlock ? 2 : 1);
  if (kindAt(tokens, at) === "this" && kindAt(tokens, at + 1) === ".") at += 2;
  return kindAt(tokens, at) === NAME && kindAt(tokens, at + 1) === ";" ? nameAt(tokens, at) : undefined;
}

function usesFieldKeyword(tokens: Tokens, { from, to }: Range): boolean {
  for (let at = from; at < to; at++) {
    if (isWord(tokens, at, "field") && kindAt(tokens, at - 1) !== ".") return true;
    if (kindAt(tokens, at) === LITERAL && /^@?\$.*\{field\b/s.test(textAt(tokens, at))) return true;
  }
  return false;
}
