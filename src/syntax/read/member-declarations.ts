// Reads the members of a type, other than its nested types.
import { NONE } from "../../collections/none.ts";
import { operatorName } from "../../model/operators.ts";
import type { MemberKind, RawComment } from "../../model/symbols.ts";
import type { MemberDeclaration } from "../declarations.ts";
import { childOf, FRAMES, findChild, operatorEnd, originOf, parseSignature, type Shape } from "../grammar/shapes.ts";
import { NAME } from "../scan/kinds.ts";
import { after, kindAt, nameAt, positionAt, type Range, startsLine, type Tokens } from "../scan/tokens.ts";
import { disabledWarningsAt } from "../scan/trivia.ts";
import { afterBody, readAccessors } from "./bodies.ts";
import { expressionEnd, headerEnd, valueEnd } from "./boundaries.ts";
import { commentOf } from "./comments.ts";
import { readArgumentList, readExpressionIn } from "./expressions.ts";
import { readEach, SyntaxFault, unexpected, unfinished } from "./faults.ts";
import { type Head, readHead } from "./head.ts";
import { oneLine } from "./one-line.ts";
import { readParameters, readTypeParameters } from "./parameters.ts";
import { readName, readType } from "./types.ts";

const MAX_INITIALIZER_LENGTH = 80;

/** Adds the member, or each variable of a field, to `members`. Gives the token after it. */
export function readMember(
  tokens: Tokens,
  head: Head,
  to: number,
  typeName: string,
  members: MemberDeclaration[],
): number {
  const isEvent = kindAt(tokens, head.written.end) === "event";
  const from = isEvent ? head.written.end + 1 : head.written.end;
  const end = head.written.isFixed ? from + 2 : headerEnd(tokens, from, to, "member");
  const hasParameters = isFunction(tokens, { from, to: end });
  const shape = parseSignature(tokens, { from, to: end }, hasParameters ? FRAMES.method : FRAMES.property);
  const rest = { from: end, to };
  const hasAccessors = kindAt(tokens, end) === "{" || kindAt(tokens, end) === "=>";
  const storageKind = hasAccessors ? "property" : "field";
  const member = readSignature(shape, head, isEvent ? "event" : storageKind);
  if (member.kind === "constructor" && nameAt(tokens, from) !== typeName) {
    throw new SyntaxFault(from, "This method has no return type");
  }

  if (!hasParameters && !hasAccessors) return readVariables(tokens, head, member, rest, members);
  const next = hasParameters ? finishFunction(tokens, head, member, rest) : finishProperty(tokens, head, member, rest);
  member.comment = commentOf(tokens, head, { headerEnd: end, next, parameters: member.parameters });
  members.push(member);
  return next;
}

function isFunction(tokens: Tokens, header: Range): boolean {
  for (let at = header.from; at < header.to; at = after(tokens, at)) {
    if (kindAt(tokens, at) === ":") return true;
  }
  return kindAt(tokens, header.to - 1) === ")";
}

/** `plainKind` is the kind of member to assume if the header has only a type and a name. */
function readSignature(shape: Shape, head: Head, plainKind: MemberKind): MemberDeclaration {
  const { tokens, root } = shape;
  const parameters = readParameters(shape) ?? NONE;
  const { kind, name, at } = identify(shape, head, plainKind, parameters.length);
  const member = newMember(tokens, head, kind, name, at);
  const explicitInterface = findChild(root, "explicit_interface_specifier");
  if (explicitInterface) member.explicitInterface = readName(shape, childOf(shape, explicitInterface, 0));
  if (kind !== "constructor" && kind !== "finalizer") {
    member.type = readType(shape, childOf(shape, root, kind === "conversion" && explicitInterface ? 1 : 0));
  }
  if (head.written.isFixed && member.type) member.type = { kind: "pointer", element: member.type };
  member.parameters = parameters;
  member.typeParameters = readTypeParameters(shape);
  return member;
}

interface Identity {
  kind: MemberKind;
  name: string;
  /** The token that names it. */
  at: number;
}

function identify(shape: Shape, head: Head, plainKind: MemberKind, parameterCount: number): Identity {
  const { tokens, root, range, origins } = shape;
  const tokenOf = (kind: string) => origins.find((at) => kindAt(tokens, at) === kind) ?? range.from;
  const isStatic = head.written.modifiers.includes("static");
  switch (root.type) {
    case "constructor_declaration":
      return { kind: "constructor", name: isStatic ? ".cctor" : ".ctor", at: range.from };
    case "destructor_declaration":
      return { kind: "finalizer", name: "Finalize", at: range.from + 1 };
    case "indexer_declaration":
      if (plainKind !== "property") throw unexpected(tokens, range.to);
      return { kind: "indexer", name: "Item", at: tokenOf("this") };
    case "operator_declaration":
    case "conversion_operator_declaration":
      return identifyOperator(shape, tokenOf("operator"), parameterCount);
    case "method_declaration":
    case "property_declaration": {
      const at = originOf(shape, childOf(shape, root, findChild(root, "explicit_interface_specifier") ? 2 : 1).from);
      return { kind: root.type === "method_declaration" ? "method" : plainKind, name: nameAt(tokens, at), at };
    }
    default:
      throw unexpected(tokens, range.from);
  }
}

function identifyOperator({ tokens, root, range }: Shape, keyword: number, parameterCount: number): Identity {
  const isChecked = kindAt(tokens, keyword + 1) === "checked";
  const at = isChecked ? keyword + 2 : keyword + 1;
  const kind = root.type === "operator_declaration" ? "operator" : "conversion";
  const token =
    kind === "operator" ? oneLine(tokens, { from: at, to: operatorEnd(tokens, at) }) : kindAt(tokens, range.from);
  const name = operatorName(token, parameterCount, isChecked);
  if (!name) throw unexpected(tokens, at);
  return { kind, name, at };
}

/** Sets every key, in a fixed order, so that all members share one hidden class in V8 and the passes stay fast. */
function newMember(tokens: Tokens, head: Head, kind: MemberKind, name: string, at: number): MemberDeclaration {
  const { line, column } = positionAt(tokens, at);
  return {
    kind,
    name,
    line,
    column,
    access: head.written.access,
    modifiers: head.written.modifiers,
    attributes: head.attributes,
    comment: head.comment,
    disabledWarnings: disabledWarningsAt(tokens, at),
    typeParameters: NONE,
    type: undefined,
    refKind: head.written.refKind,
    parameters: NONE,
    explicitInterface: undefined,
    accessors: NONE,
    hasBody: false,
    returnedName: undefined,
    usesFieldKeyword: undefined,
    value: undefined,
    initializer: undefined,
    chain: undefined,
  };
}

function finishFunction(tokens: Tokens, head: Head, member: MemberDeclaration, rest: Range): number {
  let at = rest.from;
  if (member.kind === "constructor" && kindAt(tokens, at) === ":") {
    const keyword = kindAt(tokens, at + 1);
    if ((keyword !== "this" && keyword !== "base") || kindAt(tokens, at + 2) !== "(") throw unfinished(tokens, at + 1);
    member.chain = { keyword, arguments: readArgumentList(tokens, at + 2) };
    at = after(tokens, at + 2);
  }
  member.hasBody = kindAt(tokens, at) !== ";";
  return afterBody(tokens, { from: at, to: rest.to }, head.from);
}

function finishProperty(tokens: Tokens, head: Head, member: MemberDeclaration, rest: Range): number {
  const next = afterBody(tokens, rest, head.from);
  readAccessors(tokens, { from: rest.from, to: next }, member);
  if (kindAt(tokens, next) !== "=") return next;
  const end = valueEnd(tokens, next + 1, rest.to, head.from);
  if (kindAt(tokens, end) !== ";") throw unexpected(tokens, end);
  setInitializer(tokens, member, { from: next + 1, to: end });
  return end + 1;
}

function readVariables(
  tokens: Tokens,
  head: Head,
  first: MemberDeclaration,
  rest: Range,
  members: MemberDeclaration[],
): number {
  let variable = first;
  let start = head.from;
  for (let at = rest.from; ; at += 2) {
    if (head.written.isFixed && kindAt(tokens, at) === "[") at = after(tokens, at);
    if (kindAt(tokens, at) === "=") {
      const end = valueEnd(tokens, at + 1, rest.to, head.from);
      setInitializer(tokens, variable, { from: at + 1, to: end });
      at = end;
    }
    const isLast = kindAt(tokens, at) === ";";
    if (!isLast && (kindAt(tokens, at) !== "," || kindAt(tokens, at + 1) !== NAME)) throw unfinished(tokens, at);
    variable.comment = commentOfVariable(tokens, head, { from: start, to: at + 1 });
    start = at + 1;
    members.push(variable);
    if (isLast) return at + 1;
    variable = newMember(tokens, head, first.kind, nameAt(tokens, at + 1), at + 1);
    variable.type = first.type;
  }
}

/** The variables of a field share the comment above it, and each may have its own. */
function commentOfVariable(tokens: Tokens, head: Head, { from, to }: Range): RawComment | undefined {
  return commentOf(tokens, { ...head, from }, { headerEnd: from, next: to }) ?? head.comment;
}

function setInitializer(tokens: Tokens, member: MemberDeclaration, range: Range): void {
  if (member.kind === "enumMember" || member.modifiers.includes("const")) {
    member.value = readExpressionIn(tokens, range);
    member.initializer = oneLine(tokens, range);
    return;
  }
  const text = range.to - range.from <= MAX_INITIALIZER_LENGTH ? oneLine(tokens, range) : undefined;
  member.initializer = text !== undefined && text.length <= MAX_INITIALIZER_LENGTH ? text : "…";
}

export function readEnumMembers(tokens: Tokens, body: Range, members: MemberDeclaration[]): void {
  readEach(tokens, body, (from) => readEnumMember(tokens, { from, to: body.to }, members), afterBrokenEnumMember);
}

function readEnumMember(tokens: Tokens, { from, to }: Range, members: MemberDeclaration[]): number {
  const head = readHead(tokens, from);
  const at = head.written.end;
  if (kindAt(tokens, at) !== NAME) throw unexpected(tokens, at);
  const member = newMember(tokens, head, "enumMember", nameAt(tokens, at), at);
  let end = at + 1;
  if (kindAt(tokens, end) === "=") {
    end = expressionEnd(tokens, at + 2, to);
    setInitializer(tokens, member, { from: at + 2, to: end });
  }
  if (end < to && kindAt(tokens, end) !== ",") throw unfinished(tokens, end);
  member.comment = commentOf(tokens, head, { headerEnd: at, next: Math.min(end + 1, to) });
  members.push(member);
  return end + 1;
}

function afterBrokenEnumMember(tokens: Tokens, from: number, to: number): number {
  for (let at = from; at < to; at = after(tokens, at)) {
    if (kindAt(tokens, at) === ",") return at + 1;
    if (at > from && kindAt(tokens, at - 1) !== "]" && startsLine(tokens, at)) return at;
  }
  return to;
}
