// Cuts a statement out of a passage, with the declarations that it needs, and rates how well that reads alone.

import { isMember } from "../../model/kinds.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { Holder, Span, Use } from "../../model/uses.ts";
import { LITERAL, NAME } from "../../syntax/scan/kinds.ts";
import { endAt, kindAt, offsetAt, type Range, type Tokens, textAt, tokenAt } from "../../syntax/scan/tokens.ts";
import { lineEnd } from "../../syntax/source.ts";
import { type Passage, usesIn } from "./passage.ts";
import { declarationOf, freeNamesOf, isDeclaredAround } from "./variables.ts";

const MOST_LINES = 14;
const WIDEST_LINE = 150;
/** How often the declarations that were added may in turn bring their own. */
const MOST_ROUNDS = 3;

/** What each thing costs a reader. */
const COSTS = {
  line: 0.1,
  lineAfterFifth: 0.25,
  /** Statements between the quoted ones were left out. */
  gap: 0.5,
  undeclaredVariable: 2,
  /** Every reader knows a cancellation token. */
  undeclaredToken: 0.3,
  /** What the sample declares itself, the reader does not see. A type's name tells more than a field's or method's. */
  ownType: 1,
  ownMember: 1.6,
  unknownName: 0.6,
  /** Most often another package's extension method, after which the rest of the chain is unknown too. */
  unknownMember: 0.3,
  /** What it casts or takes the type of is not at work in it. */
  cast: 1.2,
  /** A `null`, `default` or `new()` where real code would have a value. */
  placeholder: 1,
  /** It creates an object and keeps nothing of it. */
  discarded: 0.5,
};

const CAST = /\btypeof\(|\bas [A-Z]|[=(,] ?\([A-Z][\w<>]*\)[\w(]/;
const ASSERTION = /Assert\w*[.(]|\.Should(?:\(\)|(?:Not)?(?:Be|Contain|Have|Match))|\b(expected|actual)\w* =/;
const MOCK = /\b(Substitute\.For|Mock(\.Of)?|A\.Fake)<|\.(Returns\w*|Received|Setup)\(/;
const CANCELLATION_TOKEN = /^(cancellationToken|cancellation|stoppingToken|ct)$/;
/** A lambda that sets a variable, for a test to look at later. */
const PROBE = /=>[\s{]*[a-z_]\w*(\+\+| \+?= )/;
/** A value that a test gives because it has to give one. */
const FILLER = /"(?:[a-z]|(?:dummy|foo|bar|test)\b[^"]*)"|\.M(in|ax)Value\b/i;
/** A last statement whose effect only the test's assertion shows. */
const BARE_CALL = /\n\w+\.\w+\(\);$/;
const PLACEHOLDER = /(?:[(,=]|=>) ?(null|default|new\(\))!?[,)]|= ?(null|default)!?;/;
const EMPTY_LAMBDA = /=>\s*\{\s*\}/;

export interface Excerpt {
  /** Whole statements, in order. The last is the one that was asked for. */
  parts: Range[];
  /** The variables whose declarations the passage has and the excerpt lacks. */
  leftOut: string[];
  /** The lower, the clearer. */
  cost: number;
}

/**
 * The statement alone, and with more and more of the declarations that it needs. There is none that is too long, makes
 * no sense where it is cut, tells nothing, or names something that `mayName` refuses.
 */
export function excerptsOf(
  statement: Holder,
  passage: Passage,
  mayName: (symbol: DeclaredSymbol) => boolean,
): Excerpt[] {
  const tokens = passage.tokens();
  const own = { from: tokenAt(tokens, statement.start), to: tokenAt(tokens, statement.end) };
  const canQuote = (part: Range) => isQuotable(spanOf(part, tokens), passage, mayName);
  const isCompiled = offsetAt(tokens, own.from) === statement.start;
  if (!isCompiled || !standsAlone(own, tokens) || !canQuote(own)) return [];

  const declarations = new Map<string, Range>();
  const excerpts: Excerpt[] = [];
  let parts = [own];
  for (let round = 0; round <= MOST_ROUNDS; round++) {
    const variables = new Set(parts.flatMap((part) => [...freeNamesOf(passage, part).variables]));
    const undeclared = [...variables].filter((name) => !declarations.has(name));
    const leftOut: string[] = [];
    for (const name of undeclared) {
      const declaration = declarationOf(name, statement, tokens);
      if (declaration) leftOut.push(name);
      if (declaration && canQuote(declaration)) declarations.set(name, declaration);
    }
    const lacksContext = undeclared.some(
      (name) => !leftOut.includes(name) && isDeclaredAround(name, statement, tokens),
    );
    const cost = lacksContext ? Infinity : costOf(parts, undeclared, passage);
    if (cost < Infinity && tellsSomething(parts, undeclared, passage)) excerpts.push({ parts, leftOut, cost });

    const byStart = new Map([...declarations.values(), own].map((part) => [part.from, part]));
    if (byStart.size === parts.length) break;
    parts = [...byStart.values()].sort((a, b) => a.from - b.from);
  }
  return excerpts;
}

/** An expression body is no statement. What a jump is for lies elsewhere, and so does that of all that a `try` has. */
function standsAlone({ from, to }: Range, tokens: Tokens): boolean {
  const before = kindAt(tokens, from - 1);
  const isJump = ["return", "throw", "yield"].includes(textAt(tokens, from));
  const isTried = before === "{" && kindAt(tokens, from - 2) === "try" && kindAt(tokens, to) === "}";
  return before !== "=>" && before !== "=" && !isJump && !isTried;
}

/** Whether it has more than a signature would tell: a value, a comment, or two members of the API at work together. */
function tellsSomething(parts: readonly Range[], undeclared: readonly string[], passage: Passage): boolean {
  const tokens = passage.tokens();
  const isValue = (at: number) => {
    const [before, kind] = [kindAt(tokens, at - 1), kindAt(tokens, at)];
    if ([LITERAL, "true", "false", "=>"].includes(kind)) return true;
    const isName = kind === NAME && !undeclared.includes(textAt(tokens, at));
    return (
      (before === "(" && (isName || kind === "new")) || (before === "," && isName && kindAt(tokens, at + 1) === ")")
    );
  };
  const spans = parts.map((part) => spanOf(part, tokens));
  return (
    parts.some(({ from, to }) => Array.from({ length: to - from }, (_, index) => from + index).some(isValue)) ||
    spans.some(({ start, end }) => passage.text.slice(start, lineEnd(passage.text, end)).includes("//")) ||
    new Set(spans.flatMap((span) => [...apiMembersIn(passage, span)])).size > 1
  );
}

/** Their names, less those of constructors. */
export function apiMembersIn(passage: Passage, span: Span): Set<string> {
  const members = usesIn(passage, span).filter(
    ({ symbol }) => symbol.assembly.origin === "source" && isMember(symbol) && symbol.kind !== "constructor",
  );
  return new Set(members.map(({ symbol }) => symbol.name));
}

export function spanOf({ from, to }: Range, tokens: Tokens): Span {
  return { start: offsetAt(tokens, from), end: endAt(tokens, to - 1) };
}

function isQuotable(span: Span, passage: Passage, mayName: (symbol: DeclaredSymbol) => boolean): boolean {
  if (span.end - span.start > MOST_LINES * WIDEST_LINE) return false;
  const lines = passage.text.slice(span.start, span.end).split("\n");
  if (lines.some((line) => line.trim().length > WIDEST_LINE || /^\s*#/.test(line))) return false;
  // A method that is missing may be another package's extension. Anything else means that the code has rotted.
  const isBroken = passage.faults.some(
    (fault) =>
      fault.start >= span.start &&
      fault.start < span.end &&
      !(fault.couldBeUnseenExtension && fault.kind === "noMember" && fault.isInvoked && !fault.isStatic),
  );
  return !isBroken && usesIn(passage, span).every(({ symbol }) => mayName(symbol));
}

function costOf(parts: readonly Range[], undeclared: readonly string[], passage: Passage): number {
  const tokens = passage.tokens();
  const spans = parts.map((part) => spanOf(part, tokens));
  const code = spans.map(({ start, end }) => passage.text.slice(start, end)).join("\n");
  const gaps = parts.filter((part, index) => index > 0 && part.from !== parts[index - 1]?.to).length;
  const lines = code.split("\n").length + gaps;
  if (lines > MOST_LINES || [ASSERTION, MOCK, EMPTY_LAMBDA].some((pattern) => pattern.test(code))) return Infinity;

  const helpers = new Set(spans.flatMap((span) => usesIn(passage, span).filter(isHelper)).map(helperOf));
  const ownMembers = [...helpers].filter(isMember).length;
  const unexplained = undeclared.filter((name) => !CANCELLATION_TOKEN.test(name)).length;
  // What a sample leaves out stands for the reader's own code. What a test leaves out is its set-up.
  const namesTests = [...helpers].some(({ name }) => name.endsWith("Tests"));
  const isMachinery = namesTests || [PROBE, FILLER, BARE_CALL].some((pattern) => pattern.test(code));
  const needsTest = ownMembers + gaps + unexplained > 0 || isMachinery;
  if (passage.origin.kind === "tests" && needsTest) return Infinity;
  const unknown = new Set(parts.flatMap((part) => [...freeNamesOf(passage, part).unknown]));
  const unknownMembers = [...unknown].filter((name) => name.startsWith(".")).length;
  return (
    COSTS.line * lines +
    COSTS.lineAfterFifth * Math.max(0, lines - 5) +
    COSTS.gap * gaps +
    COSTS.undeclaredVariable * unexplained +
    COSTS.undeclaredToken * (undeclared.length - unexplained) +
    COSTS.ownType * (helpers.size - ownMembers) +
    COSTS.ownMember * ownMembers +
    COSTS.unknownName * (unknown.size - unknownMembers) +
    COSTS.unknownMember * unknownMembers +
    (kindAt(tokens, parts.at(-1)?.from ?? -1) === "new" ? COSTS.discarded : 0) +
    (CAST.test(code) ? COSTS.cast : 0) +
    (PLACEHOLDER.test(code) ? COSTS.placeholder : 0)
  );
}

function isHelper({ symbol }: Use): boolean {
  return symbol.assembly.origin === "reference";
}

/** A type and its constructor are one thing to explain. */
function helperOf({ symbol }: Use): DeclaredSymbol {
  return symbol.kind === "constructor" ? symbol.container : symbol;
}
