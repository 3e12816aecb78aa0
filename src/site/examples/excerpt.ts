// Cuts a statement out of a passage, with the declarations that it needs, and rates how well that reads alone.

import { isMember } from "../../model/kinds.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { Holder, Span, Use } from "../../model/uses.ts";
import { endAt, kindAt, offsetAt, type Range, type Tokens, tokenAt } from "../../syntax/scan/tokens.ts";
import { type Passage, usesIn } from "./passage.ts";
import { declarationOf, freeNamesOf } from "./variables.ts";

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
  /** A variable is undeclared because the statement was cut out of a lambda or a loop. */
  lostContext: 2,
  /** What the sample declares itself, the reader does not see. A type's name tells more than a field's or method's. */
  ownType: 1,
  ownMember: 1.6,
  unknownName: 0.6,
  /** An assertion or a mock. */
  testing: 2,
  /** It ends its method, so what it is for lies elsewhere. */
  jump: 1.2,
  /** What it casts or takes the type of is not at work in it. */
  cast: 1.2,
  /** A `null` or `default` where real code would have a value. */
  placeholder: 1,
};

const CAST = /\btypeof\(|\bas [A-Z]|[=(,] ?\([A-Z][\w<>]*\)[\w(]/;
const TESTING = /Assert\w*[.(]|\.Should\w*[(<]|\b(expected|actual) =|\b(Substitute\.For|Mock(\.Of)?|A\.Fake)</;

export interface Excerpt {
  /** Whole statements, in order. The last is the one that was asked for. */
  parts: Range[];
  /** The lower, the clearer. */
  cost: number;
}

/** Undefined where it is too long, is no whole statement, does nothing, or names something that `mayName` refuses. */
export function excerptOf(
  statement: Holder,
  passage: Passage,
  mayName: (symbol: DeclaredSymbol) => boolean,
): Excerpt | undefined {
  const tokens = passage.tokens();
  const own = { from: tokenAt(tokens, statement.start), to: tokenAt(tokens, statement.end) };
  const isCompiled = offsetAt(tokens, own.from) === statement.start;
  const isExpression = ["=>", "="].includes(kindAt(tokens, own.from - 1));
  const canQuote = (part: Range) => isQuotable(spanOf(part, tokens), passage, mayName);
  const onlyDeclares = !/[=(]/.test(passage.text.slice(statement.start, statement.end));
  if (!isCompiled || isExpression || onlyDeclares || !canQuote(own)) return undefined;

  const declarations = new Map<string, Range>();
  let parts = [own];
  let best: Excerpt | undefined;
  for (let round = 0; round <= MOST_ROUNDS; round++) {
    const variables = new Set(parts.flatMap((part) => [...freeNamesOf(passage, part).variables]));
    const undeclared = [...variables].filter((name) => !declarations.has(name));
    const isCutOut = undeclared.length > 0 && statement.parent !== undefined;
    const cost = costOf(parts, undeclared.length, passage) + (isCutOut ? COSTS.lostContext : 0);
    if (cost < (best?.cost ?? Infinity)) best = { parts, cost };

    for (const name of undeclared) {
      const declaration = declarationOf(name, statement, tokens);
      if (declaration && canQuote(declaration)) declarations.set(name, declaration);
    }
    const byStart = new Map([...declarations.values(), own].map((part) => [part.from, part]));
    if (byStart.size === parts.length) break;
    parts = [...byStart.values()].sort((a, b) => a.from - b.from);
  }
  return best;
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

function costOf(parts: readonly Range[], undeclaredCount: number, passage: Passage): number {
  const tokens = passage.tokens();
  const spans = parts.map((part) => spanOf(part, tokens));
  const code = spans.map(({ start, end }) => passage.text.slice(start, end)).join("\n");
  const gaps = parts.filter((part, index) => index > 0 && part.from !== parts[index - 1]?.to).length;
  const lines = code.split("\n").length + gaps;
  if (lines > MOST_LINES) return Infinity;

  const helpers = new Set(spans.flatMap((span) => usesIn(passage, span).filter(isHelper)).map(helperOf));
  const ownMembers = [...helpers].filter(isMember).length;
  const unknown = new Set(parts.flatMap((part) => [...freeNamesOf(passage, part).unknown]));
  return (
    COSTS.line * lines +
    COSTS.lineAfterFifth * Math.max(0, lines - 5) +
    COSTS.gap * gaps +
    COSTS.undeclaredVariable * undeclaredCount +
    COSTS.ownType * (helpers.size - ownMembers) +
    COSTS.ownMember * ownMembers +
    COSTS.unknownName * unknown.size +
    (CAST.test(code) ? COSTS.cast : 0) +
    (TESTING.test(code) ? COSTS.testing : 0) +
    (/^(return|throw|yield)\b/m.test(code) ? COSTS.jump : 0) +
    (/[(,=] ?(null|default)!?[,);]/.test(code) ? COSTS.placeholder : 0)
  );
}

function isHelper({ symbol }: Use): boolean {
  return symbol.assembly.origin === "reference";
}

/** A type and its constructor are one thing to explain. */
function helperOf({ symbol }: Use): DeclaredSymbol {
  return symbol.kind === "constructor" ? symbol.container : symbol;
}
