// Reads the declarations of types and of extension blocks.
import type { TypeKind } from "../model/symbols.ts";
import { headerEnd } from "./boundaries.ts";
import type { ExtensionDeclaration, MemberDeclaration, TypeDeclaration } from "./declarations.ts";
import { readEach, unexpected } from "./faults.ts";
import { NAME } from "./kinds.ts";
import { refKindIn } from "./modifiers.ts";
import { readArgumentList } from "./read-expressions.ts";
import { type Head, readHead } from "./read-head.ts";
import { readEnumMembers, readMember } from "./read-members.ts";
import { readParameter, readParameters, readTypeParameters } from "./read-parameters.ts";
import { readType } from "./read-types.ts";
import { syntaxRules } from "./rules.ts";
import { childOf, cutBefore, FRAMES, findChild, originOf, parseSignature, type Shape } from "./shapes.ts";
import { rememberMembers, reuseMembers, type SharedMembers } from "./shared-members.ts";
import { addProblem, after, inside, isWord, kindAt, nameAt, positionAt, type Range, type Tokens } from "./tokens.ts";
import { disabledWarningsAt } from "./trivia.ts";

/** The kind of type whose declaration goes on from its modifiers at `at`, if one does. */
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
  let open = at + 2;
  while ([NAME, "<", ",", ">"].includes(kindAt(tokens, open))) open++;
  const { from, to } = inside(tokens, open);
  const endsInName = kindAt(tokens, to - 1) === NAME && !["(", ",", ".", "::"].includes(kindAt(tokens, to - 2));
  return kindAt(tokens, open) === "(" && to > from && !endsInName;
}

/** Adds the type to `types`, and gives the token after it. */
export function readTypeDeclaration(
  tokens: Tokens,
  head: Head,
  kind: TypeKind,
  to: number,
  types: TypeDeclaration[],
  shared?: SharedMembers,
): number {
  const start = head.written.end;
  const isRecord = isWord(tokens, start, "record");
  const keyword = isRecord && kindAt(tokens, start + 1) !== NAME ? start + 1 : start;
  const end = headerEnd(tokens, keyword + 1, to, "type");
  const hasBody = kindAt(tokens, end) === "{" && kind !== "delegate";
  if (!hasBody && kindAt(tokens, end) !== ";") throw unexpected(tokens, end);

  // The header of a class allows all that the other kinds' do.
  const standIn = kind === "delegate" ? undefined : "class";
  const type = readHeader(
    parseSignature(tokens, { from: keyword, to: end }, FRAMES.typeDeclaration, standIn),
    head,
    kind,
  );
  if (isWord(tokens, start, "union")) noteUnion(tokens, start);
  if (isRecord) type.modifiers.push("record");
  if (hasBody && kind === "enum") readEnumMembers(tokens, inside(tokens, end), type.members);
  else if (hasBody) readBody(tokens, inside(tokens, end), type, shared);
  types.push(type);
  return after(tokens, end);
}

function noteUnion(tokens: Tokens, at: number): void {
  const message = "Unions are newer than C# 14, so this one is shown as a struct without its cases.";
  addProblem(tokens, at, { rule: syntaxRules.unreadSyntax, message, remedy: "Name the cases in its comment." });
}

function readHeader(shape: Shape, head: Head, kind: TypeKind): TypeDeclaration {
  const { tokens, root } = shape;
  if (root.type !== "class_declaration" && root.type !== "delegate_declaration")
    throw unexpected(tokens, shape.range.from);
  const isDelegate = kind === "delegate";
  const at = originOf(shape, childOf(shape, root, isDelegate ? 1 : 0).from);
  const { line, column } = positionAt(tokens, at);
  const bases = findChild(root, "base_list")?.children ?? [];
  const baseArguments = bases[0] && cutBefore(shape, bases[0].to);
  return {
    kind,
    name: nameAt(tokens, at),
    line,
    column,
    access: head.written.access,
    modifiers: head.written.modifiers,
    isFileLocal: head.written.isFileLocal,
    attributes: head.attributes,
    comment: head.comment,
    disabledWarnings: disabledWarningsAt(tokens, at),
    typeParameters: readTypeParameters(shape),
    bases: bases.map((base) => readType(shape, base)),
    baseArguments:
      baseArguments && baseArguments.to > baseArguments.from ? readArgumentList(tokens, baseArguments.from) : undefined,
    parameters: readParameters(shape),
    type: isDelegate ? readType(shape, childOf(shape, root, 0)) : undefined,
    refKind: refKindIn(tokens, cutBefore(shape, 1)),
    members: [],
    nestedTypes: [],
    extensions: [],
  };
}

function readBody(tokens: Tokens, body: Range, type: TypeDeclaration, shared?: SharedMembers): void {
  readEach(tokens, body, (from) => {
    const afterReused = shared && reuseMembers(shared, tokens, from, type.members);
    if (afterReused) return afterReused;
    const head = readHead(tokens, from);
    const kind = typeKindAt(tokens, head.written.end);
    if (kind) return readTypeDeclaration(tokens, head, kind, body.to, type.nestedTypes, shared);
    if (startsExtension(tokens, head.written.end, type)) return readExtension(tokens, head, body.to, type.extensions);
    if (!shared) return readMember(tokens, head, body.to, type.members);
    const members: MemberDeclaration[] = [];
    const next = readMember(tokens, head, body.to, members);
    for (const member of rememberMembers(shared, { tokens, from, next, members })) type.members.push(member);
    return next;
  });
}

/** Before C# 14 a type could be called `extension`, and so could its constructor. */
function startsExtension(tokens: Tokens, at: number, container: TypeDeclaration): boolean {
  const next = kindAt(tokens, at + 1);
  return (next === "(" || next === "<") && isWord(tokens, at, "extension") && container.name !== "extension";
}

function readExtension(tokens: Tokens, head: Head, to: number, extensions: ExtensionDeclaration[]): number {
  const from = head.written.end;
  const end = headerEnd(tokens, from, to, "type");
  const shape = parseSignature(tokens, { from, to: end }, FRAMES.extension, "extension");
  const receiver = findChild(shape.root, "receiver_parameter");
  if (!receiver || kindAt(tokens, end) !== "{") throw unexpected(tokens, end);
  const extension: ExtensionDeclaration = {
    ...positionAt(tokens, from),
    comment: head.comment,
    typeParameters: readTypeParameters(shape),
    receiver: readParameter(shape, receiver),
    members: [],
  };
  const body = inside(tokens, end);
  readEach(tokens, body, (at) => readMember(tokens, readHead(tokens, at), body.to, extension.members));
  extensions.push(extension);
  return after(tokens, end);
}
