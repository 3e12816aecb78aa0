// Reads the declarations of types and of extension blocks.
import type { TypeKind } from "../../model/symbols.ts";
import type { ExtensionDeclaration, MemberDeclaration, TypeDeclaration } from "../declarations.ts";
import { FRAMES, findChild, parseSignature } from "../grammar/shapes.ts";
import { after, inside, isWord, kindAt, positionAt, type Range, type Tokens } from "../scan/tokens.ts";
import { headerEnd } from "./boundaries.ts";
import { commentOf } from "./comments.ts";
import { readEach, unexpected } from "./faults.ts";
import { type Head, readHead } from "./head.ts";
import { readEnumMembers, readMember } from "./member-declarations.ts";
import { readParameter, readTypeParameters } from "./parameters.ts";
import { rememberMembers, reuseMembers, type SharedMembers } from "./shared-members.ts";
import { readTypeHeader, typeKindAt } from "./type-headers.ts";

/** Adds the type to `types`, and gives the token after it. */
export function readTypeDeclaration(
  tokens: Tokens,
  head: Head,
  kind: TypeKind,
  to: number,
  types: TypeDeclaration[],
  shared?: SharedMembers,
): number {
  const end = headerEnd(tokens, head.written.end + 1, to, "type");
  const hasBody = kindAt(tokens, end) === "{" && kind !== "delegate";
  if (!hasBody && kindAt(tokens, end) !== ";") throw unexpected(tokens, end);
  const type = readTypeHeader(tokens, head, kind, end);
  const close = hasBody ? inside(tokens, end).to : undefined;
  type.comment = commentOf(tokens, head, { headerEnd: end, next: end + 1, parameters: type.parameters, close });
  if (hasBody && kind === "enum") readEnumMembers(tokens, inside(tokens, end), type.members);
  else if (hasBody) readBody(tokens, inside(tokens, end), type, shared);
  types.push(type);
  return after(tokens, end);
}

/** Adds to `type` the members and types that a range declares. */
export function readBody(tokens: Tokens, body: Range, type: TypeDeclaration, shared?: SharedMembers): void {
  readEach(tokens, body, (from) => {
    const afterReused = shared && reuseMembers(shared, tokens, from, type.members);
    if (afterReused) return afterReused;
    const head = readHead(tokens, from);
    const kind = typeKindAt(tokens, head.written.end);
    if (kind) return readTypeDeclaration(tokens, head, kind, body.to, type.nestedTypes, shared);
    if (startsExtension(tokens, head.written.end, type)) return readExtension(tokens, head, body.to, type);
    if (!shared) return readMember(tokens, head, body.to, type.name, type.members);
    const members: MemberDeclaration[] = [];
    const next = readMember(tokens, head, body.to, type.name, members);
    for (const member of rememberMembers(shared, { tokens, from, next, members })) type.members.push(member);
    return next;
  });
}

/** Before C# 14 a type could be called `extension`, and so could its constructor. */
function startsExtension(tokens: Tokens, at: number, container: TypeDeclaration): boolean {
  const next = kindAt(tokens, at + 1);
  return (next === "(" || next === "<") && isWord(tokens, at, "extension") && container.name !== "extension";
}

function readExtension(tokens: Tokens, head: Head, to: number, type: TypeDeclaration): number {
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
  readEach(tokens, body, (at) => readMember(tokens, readHead(tokens, at), body.to, type.name, extension.members));
  type.extensions.push(extension);
  return after(tokens, end);
}
