// Reduces a piece of a declaration to its shape, and has the grammar parse that.
//
// In a shape every name is `a` and every literal `0`, and the parts that can be read apart are cut:
// `Task<Loaf> Bake([NotNull] in Dough dough, int minutes = 40)` is `a<a> a(a a, int a)`. A library has few distinct
// shapes, so most declarations cost no parsing, and no contextual keyword can mislead the grammar.
import { memoize } from "../../caching/memoize.ts";
import { LIMITS, LimitExceeded } from "../limits.ts";
import { expressionEnd } from "../read/boundaries.ts";
import { unexpected } from "../read/faults.ts";
import { isParameterModifier } from "../read/modifiers.ts";
import { LITERAL, NAME } from "../scan/kinds.ts";
import { after, inside, isWord, kindAt, offsetAt, type Range, type Tokens, touchesPrevious } from "../scan/tokens.ts";
import { ERROR, type Frame, parseShape, type SyntaxNode, TOO_DEEP } from "./grammar.ts";

export interface Shape {
  tokens: Tokens;
  range: Range;
  /** The token that each word stands for. */
  origins: number[];
  root: SyntaxNode;
}

export const FRAMES = {
  type: ["using a=", ";"],
  typeDeclaration: ["", ";"],
  extension: ["class a{", "{}}"],
  property: ["class a{", "{}}"],
  method: ["class a{", ";}"],
  expression: ["enum a{a=", "}"],
} as const satisfies Record<string, Frame>;

const wordOf = memoize((kind: string) => (kind === LITERAL || /^[a-z]/.test(kind) ? `${kind} ` : kind));

interface Draft {
  words: string[];
  origins: number[];
}

/** A type, or a header after its modifiers. `keyword` stands for the first token. */
export function parseSignature(tokens: Tokens, range: Range, frame: Frame, keyword?: string): Shape {
  const draft: Draft = { words: [], origins: [] };
  let at = range.from;
  if (keyword) add(draft, keyword, at++);
  let startsItem = false;
  // What follows a base in parentheses is arguments, and what follows a union's name is its cases.
  let cutsLists = keyword !== undefined && isWord(tokens, range.from, "union");
  while (at < range.to) {
    const kind = kindAt(tokens, at);
    const previous = kindAt(tokens, at - 1);
    if (startsItem && (kind === "[" || isParameterModifier(tokens, at))) {
      at = after(tokens, at);
    } else if (kind === "=") {
      at = expressionEnd(tokens, at + 1, range.to);
    } else if (kind === "(" && cutsLists && (previous === NAME || previous === ">")) {
      at = after(tokens, at);
    } else {
      if (kind === ":") cutsLists = true;
      startsItem = kind === "(" || kind === "," || kind === "<" || kind === "[" || kind === "delegate";
      at = addSignatureToken(draft, tokens, at, range.to);
    }
  }
  return parse(tokens, range, draft, frame);
}

/** Gives the next token to look at. What it passes over is what the grammar reads wrongly or not at all. */
function addSignatureToken(draft: Draft, tokens: Tokens, at: number, to: number): number {
  const kind = kindAt(tokens, at);
  if (startsConstraintClause(tokens, at)) add(draft, "where", at);
  else if (kind === "default") add(draft, NAME, at);
  else add(draft, kind, at);

  let next = at + 1;
  if (kind === NAME && kindAt(tokens, next) === "ref" && kindAt(tokens, next + 1) === "struct") return next + 2;
  if (kind === "*" && kindAt(tokens, at - 1) === "delegate") {
    while (next < to && kindAt(tokens, next) !== "<") next++;
  } else if (kind === "operator") {
    if (kindAt(tokens, next) === "checked") next++;
    const end = operatorEnd(tokens, next);
    if (end > next) add(draft, "+", next);
    return end;
  }
  return next;
}

function startsConstraintClause(tokens: Tokens, at: number): boolean {
  return kindAt(tokens, at + 2) === ":" && kindAt(tokens, at + 1) === NAME && isWord(tokens, at, "where");
}

/** The end of the tokens that spell an operator, such as `>>>=`. There are none in a conversion. */
export function operatorEnd(tokens: Tokens, from: number): number {
  let at = from;
  while (/^(true|false|[-+*/%&|^!~<>=]+)$/.test(kindAt(tokens, at))) at++;
  return at;
}

export function parseExpression(tokens: Tokens, range: Range): Shape {
  const draft: Draft = { words: [], origins: [] };
  let redundantCloser = -1;
  for (let at = range.from; at < range.to; at++) {
    const kind = kindAt(tokens, at);
    if (kind === "(" && looksLikeCast(tokens, at)) redundantCloser = inside(tokens, at).to;
    else if (at !== redundantCloser && !isAsyncModifier(tokens, at)) add(draft, spelling(tokens, at), at);

    if (kind === "=>") {
      add(draft, LITERAL, at);
      at = expressionEnd(tokens, at + 1, range.to) - 1;
    } else if (kind === "{" && kindAt(tokens, at - 1) !== "]") {
      at = inside(tokens, at).to - 1;
    }
  }
  return parse(tokens, range, draft, FRAMES.expression);
}

/** The grammar takes `(A) - 1` for a cast, which to the compiler it is not. */
function looksLikeCast(tokens: Tokens, open: number): boolean {
  if (/^[a-z\]]/.test(kindAt(tokens, open - 1)) || !/^[-+*&^]$/.test(kindAt(tokens, after(tokens, open)))) return false;
  let at = open + 1;
  while (kindAt(tokens, at) === NAME && kindAt(tokens, at + 1) === ".") at += 2;
  return kindAt(tokens, at) === NAME && kindAt(tokens, at + 1) === ")";
}

function isAsyncModifier(tokens: Tokens, at: number): boolean {
  return isWord(tokens, at, "async") && kindAt(tokens, after(tokens, at + 1)) === "=>";
}

function spelling(tokens: Tokens, at: number): string {
  const kind = kindAt(tokens, at);
  // The grammar may take `A * B` for the declaration of a pointer. `%` binds as tightly.
  if (kind === "*" && kindAt(tokens, at - 1) === NAME && kindAt(tokens, at + 1) === NAME) return "%";
  // A space keeps `- -1` from becoming `--1`, and `/ *` a comment.
  const isSpaced = !touchesPrevious(tokens, at + 1);
  return isSpaced && (kind === "-" || kind === "+" || kind === "/") ? `${kind} ` : kind;
}

function add(draft: Draft, kind: string, origin: number): void {
  draft.words.push(wordOf(kind));
  draft.origins.push(origin);
}

function parse(tokens: Tokens, range: Range, { words, origins }: Draft, frame: Frame): Shape {
  if (words.length === 0) throw unexpected(tokens, range.from);
  if (words.length > LIMITS.nesting.most && angleDepth(words) > LIMITS.nesting.most) {
    throw new LimitExceeded(LIMITS.nesting, offsetAt(tokens, range.from));
  }
  const root = parseShape(words, frame);
  if (root.type === TOO_DEEP) throw new LimitExceeded(LIMITS.chain, offsetAt(tokens, range.from));
  if (root.type === ERROR) throw unexpected(tokens, origins[root.from] ?? range.to);
  return { tokens, range, origins, root };
}

function angleDepth(words: readonly string[]): number {
  let depth = 0;
  let deepest = 0;
  for (const word of words) {
    if (word === "<") deepest = Math.max(deepest, ++depth);
    else if (word === ">" && depth > 0) depth--;
  }
  return deepest;
}

/** The token that a word stands for. */
export function originOf(shape: Shape, word: number): number {
  return shape.origins[word] ?? shape.range.to;
}

/** The tokens that were cut just before a word. */
export function cutBefore(shape: Shape, word: number): Range {
  return { from: word === 0 ? shape.range.from : originOf(shape, word - 1) + 1, to: originOf(shape, word) };
}

/** A child that the grammar promises, unless the text is something else than it seemed. */
export function childOf(shape: Shape, node: SyntaxNode, index: number): SyntaxNode {
  const child = node.children.at(index);
  if (!child) throw unexpected(shape.tokens, originOf(shape, node.from));
  return child;
}

export function findChild(node: SyntaxNode, type: string): SyntaxNode | undefined {
  return node.children.find((child) => child.type === type);
}
