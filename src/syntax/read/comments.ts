// Decides which doc comments belong to a declaration: the one above it, Doxygen's after it, those on its parameters,
// and those that are misplaced. Comments in a body were never meant for a page, and are passed over.
import { bisect } from "../../collections/bisect.ts";
import type { DroppedComment, RawComment } from "../../model/symbols.ts";
import type { ParameterSyntax } from "../declarations.ts";
import { type DocRun, kindAt, offsetAt, type Tokens, textAt } from "../scan/tokens.ts";
import type { Head } from "./head.ts";

/** Where the parts of a declaration end. Its header is all that stands before its body, accessors or initializer. */
export interface Extent {
  headerEnd: number;
  /** The token after it, where a trailing comment stands. For a type, the first token of its body. */
  next: number;
  parameters?: readonly ParameterSyntax[];
  /** The brace that ends a type's body. */
  close?: number;
}

/** Many files open with a licence that is written as a doc comment. */
const FILE_HEADER = /copyright|licen[cs]e|©|auto-?generated|[<@\\](file|author)\b/i;

export function commentOf(tokens: Tokens, head: Head, extent: Extent): RawComment | undefined {
  const { from } = head;
  const { headerEnd, next, parameters = [], close } = extent;
  const runs = runsBetween(tokens, from, next);
  const orphans = close === undefined ? [] : runsBetween(tokens, close, close).filter(isCompilers);
  if (runs.length === 0 && orphans.length === 0) return undefined;

  let own = tokens.docComments.get(from);
  const dropped = orphans.map((run) => drop(run, "onNothing"));
  const ofParameters: NonNullable<RawComment["ofParameters"]> = [];
  for (const run of runs) {
    const { token, comment, style } = run;
    const isTrailing = style === "trailing";
    if (comment === own || token === (isTrailing ? from : next)) continue;
    const parameter = token > head.written.end && token < headerEnd ? parameterOf(run, parameters) : undefined;
    if (parameter) ofParameters.push({ name: parameter.name, comment });
    else if (isTrailing && (token <= headerEnd + 1 || token >= next - 1)) own = withTrailing(own, comment);
    else if (!isCompilers(run)) continue;
    else if (token === from) dropped.push(drop(run, "cutOff"));
    else if (token <= head.written.end) dropped.push(drop(run, "afterAttribute"));
    else if (token < headerEnd) dropped.push(drop(run, "onNothing"));
    else if (startsAccessor(tokens, token)) dropped.push(drop(run, "onAccessor"));
  }
  const result = withDropped(own, dropped);
  const [first] = ofParameters;
  return first ? { ...(result ?? blankAt(first.comment)), ofParameters } : result;
}

/** The comment on a namespace, unless it describes the file. */
export function namespaceCommentAt(tokens: Tokens, at: number): RawComment | undefined {
  const comment = tokens.docComments.get(at);
  return comment && !FILE_HEADER.test(comment.text) ? comment : undefined;
}

/** Adds a warning to the comment of a file's first type if the file opens with what was meant for it. */
export function withCommentBeforeUsings(tokens: Tokens, own: RawComment | undefined): RawComment | undefined {
  const comment = kindAt(tokens, 0) === "using" && !own ? namespaceCommentAt(tokens, 0) : undefined;
  if (!comment?.text.includes("<summary")) return own;
  return withDropped(own, [drop({ comment }, "beforeUsing")]);
}

/** `from` and `to` are both included. */
function runsBetween({ docRuns }: Tokens, from: number, to: number): DocRun[] {
  const first = bisect(docRuns.length, (index) => (docRuns[index]?.token ?? 0) < from);
  let end = first;
  while ((docRuns[end]?.token ?? Infinity) <= to) end++;
  return docRuns.slice(first, end);
}

/** A rule of slashes or an empty comment says nothing that could be lost. */
function isCompilers({ style, comment }: DocRun): boolean {
  return style === "compiler" && /[\p{L}\p{N}]/u.test(comment.text) && !/^\s*[@\\][{}]/.test(comment.text);
}

function parameterOf({ comment, style }: DocRun, parameters: readonly ParameterSyntax[]): ParameterSyntax | undefined {
  const follows = ({ line, column }: ParameterSyntax) => (line - comment.line || column - comment.column) > 0;
  if (style === "trailing") return parameters.findLast((parameter) => !follows(parameter));
  return style === "compiler" ? parameters.find(follows) : undefined;
}

function startsAccessor(tokens: Tokens, at: number): boolean {
  const following = tokens.source.text.slice(offsetAt(tokens, at), offsetAt(tokens, at + 5));
  const isAccessor = /^(?:(?:private|protected|internal|readonly)\s+)*(?:get|set|init|add|remove)\s*(?:[;{]|=>)/;
  return /^[{};]$/.test(textAt(tokens, at - 1)) && isAccessor.test(following);
}

/** With a comment above too, the trailing one is a further paragraph, on the line where it stands. */
function withTrailing(own: RawComment | undefined, trailing: RawComment): RawComment {
  if (!own) return trailing;
  const lastLine = own.line + own.text.split("\n").length - 1;
  const gap = "\n".repeat(Math.max(trailing.line - lastLine, 2));
  return { ...own, text: own.text + gap + trailing.text, hasDoxygenMarker: true };
}

function drop(
  { comment: { line, column } }: Pick<DocRun, "comment">,
  reason: DroppedComment["reason"],
): DroppedComment {
  return { reason, line, column: column - "///".length };
}

function withDropped(own: RawComment | undefined, dropped: DroppedComment[]): RawComment | undefined {
  const [first] = dropped;
  return first ? { ...(own ?? blankAt(first)), dropped } : own;
}

function blankAt({ line, column }: Pick<RawComment, "line" | "column">): RawComment {
  return { text: "", line, column };
}
