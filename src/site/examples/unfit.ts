// Recognizes code that shows what not to do: tests of failure, benchmarks, and samples that their author warns against.

import type { Holder, Use } from "../../model/uses.ts";
import { offsetAt } from "../../syntax/scan/tokens.ts";
import type { Passage } from "./passage.ts";
import { bodyAround } from "./variables.ts";

/** How xUnit, NUnit, MSTest, Shouldly and FluentAssertions expect an exception, and how a test does so by hand. */
const EXPECTS_FAILURE = /(?<!Not)Throws?\w*\s*[<(.]|Record\.Exception|Assert\.Fail|\b(catch|throw)\b/;

/** BenchmarkDotNet's, in a project that passes for tests. */
const BENCHMARK = /\[Benchmark\b/;

const FAILURE_WORDS =
  /\b(throws?|throwing|fails?|failures?|invalid|illegal|malformed|unsupported|rejects?|rejected|cannot|null|bad)\b/i;

/** In a test's name, these tell of an edge, or of settings that undo each other. */
const EDGE_WORDS =
  /\b(not?|never|without|empty|missing|unknown|errors?|mismatch\w*|ignor\w+|overrid\w+|duplicate\w*|last|twice)\b/i;

/** In the name of a test's class. Tests of equality make values only to tell them apart. */
const UNFIT_CLASS_WORDS = /\b(limitations?|regressions?|bugs?|issues?\d*|failures?|invalid|equality)\b/i;

/** An analyzer found fault with the next line, and the author meant it so. */
const SUPPRESSION = /ReSharper disable once/;

const WARNING_WORDS = /\b(anti[- ]?patterns?|bad|wrong|incorrect(ly)?|avoid|misuse|pitfalls?|dont)\b/i;

/** In prose and comments, "do not" is common. It warns where it is shouted, or opens a line. */
const WARNING_MARKS =
  /[❌🚫⛔👎✗✘]|\bDO(N['’]T| NOT)\b|^\W*([Dd]o(n['’]t| not)|[Nn]ever)\b|(not|n['’]t) (compile|work)/mu;

export function isUnfit({ owner, statement }: Use, passage: Passage): boolean {
  if (!statement) return true;
  const { text, origin } = passage;
  const name = wordsOf(owner?.name ?? "");
  if (origin.kind === "tests") {
    return (
      FAILURE_WORDS.test(name) ||
      EDGE_WORDS.test(name) ||
      UNFIT_CLASS_WORDS.test(wordsOf(owner?.container?.name ?? "")) ||
      SUPPRESSION.test(commentsOn(statement, text)) ||
      EXPECTS_FAILURE.test(bodyText(statement, passage)) ||
      BENCHMARK.test(text)
    );
  }
  const context = [name, ...regionsAt(statement.start, text), commentsOn(statement, text)];
  if (origin.kind === "guide") context.push(origin.lead);
  return context.some((each) => WARNING_WORDS.test(each) || WARNING_MARKS.test(each));
}

/** `Parse_NullThrows` is "Parse Null Throws". */
export function wordsOf(name: string): string {
  return name.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, " ");
}

function bodyText(statement: Holder, passage: Passage): string {
  const tokens = passage.tokens();
  const { from, to } = bodyAround(statement, tokens);
  return passage.text.slice(offsetAt(tokens, from), offsetAt(tokens, to - 1));
}

/** The names of the regions that are open at an offset. */
function regionsAt(offset: number, text: string): string[] {
  const open: string[] = [];
  for (const [, isEnd, name = ""] of text.slice(0, offset).matchAll(/^[ \t]*#(end)?region\b(.*)/gm)) {
    if (isEnd) open.pop();
    else open.push(wordsOf(name));
  }
  return open;
}

/** The comments in the paragraph of code that a statement is in, as far as its last line. */
function commentsOn(statement: Holder, text: string): string {
  if (statement.parent) return commentsOn(statement.parent, text);
  const start = Math.max(0, text.lastIndexOf("\n\n", statement.start));
  const end = text.indexOf("\n", statement.end);
  const paragraph = text.slice(start, end < 0 ? undefined : end);
  return paragraph.match(/\/\/.*/g)?.join("\n") ?? "";
}
