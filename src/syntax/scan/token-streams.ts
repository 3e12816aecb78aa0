// Splits a file into token streams: the tokens that each target compiles, after `#if`. Targets that take the same
// branches share one stream.
import type { RawComment } from "../../model/symbols.ts";
import { type Source, sourceOf } from "../source.ts";
import { pairBrackets } from "./brackets.ts";
import { NO_TARGET, type TargetSet } from "./conditions.ts";
import type { Pragma } from "./preprocessor.ts";
import { type Scan, scan } from "./scanner.ts";
import type { DocRun, Tokens } from "./tokens.ts";
import { readDocComment } from "./trivia.ts";

export interface TokenStream {
  targets: TargetSet;
  tokens: Tokens;
}

/** `defines` has the preprocessor symbols of each target. The first target's stream comes first. */
export function tokenStreamsOf(text: string, defines: readonly (readonly string[])[]): TokenStream[] {
  const source = sourceOf(text);
  const scanned = scan(text, defines);
  const branches = [...new Set([...scanned.stretches, ...scanned.pragmas].map(({ targets }) => targets))];
  const groups = new Map<string, TargetSet>();
  for (const target of defines.keys()) {
    const seen = branches.filter((targets) => targets & (1 << target)).join();
    groups.set(seen, (groups.get(seen) ?? NO_TARGET) | (1 << target));
  }
  return [...groups.values()].map((targets) => ({ targets, tokens: select(source, scanned, targets) }));
}

/** The tokens of a piece of code that has no directives. */
export function tokensOf(code: string): Tokens {
  return select(sourceOf(code), scan(code, [[]]), 1);
}

function select(source: Source, scanned: Scan, targets: TargetSet): Tokens {
  const stretches = scanned.stretches.filter((stretch) => stretch.targets & targets);
  const count = stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  const cells = new Int32Array(3 * count);
  const docComments = new Map<number, RawComment>();
  const allRuns: DocRun[] = [];
  let next = 0;
  for (const { from, to, docRuns } of stretches) {
    cells.set(scanned.cells.subarray(3 * from, 3 * to), 3 * next);
    for (const run of docRuns) {
      run.comment ??= readDocComment(source, run.starts, run.style);
      const { style, comment } = run;
      const token = next + run.token - from;
      allRuns.push({ token, style, comment });
      // Of several runs before one token, the compiler takes the last. Doxygen's count only where it finds none.
      const isTaken = style === "compiler" || (style === "doxygen" && !docComments.has(token));
      if (isTaken) docComments.set(token, comment);
    }
    next += to - from;
  }
  const tokens: Tokens = {
    source,
    count,
    cells,
    partners: new Int32Array(count).fill(-1),
    docComments,
    docRuns: allRuns,
    disabledWarnings: followPragmas(scanned.pragmas.filter((pragma) => pragma.targets & targets)),
    problems: [...scanned.problems],
  };
  pairBrackets(tokens);
  return tokens;
}

function followPragmas(pragmas: readonly Pragma[]): Tokens["disabledWarnings"] {
  let disabled: string[] = [];
  return pragmas.map(({ offset, action, codes }) => {
    disabled = codes.length === 0 ? [] : disabled.filter((code) => !codes.includes(code));
    if (action === "disable") disabled = disabled.concat(codes.length === 0 ? ["*"] : codes);
    return { offset, codes: disabled.length > 0 ? disabled : undefined };
  });
}
