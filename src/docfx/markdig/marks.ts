// Has the parser set aside Markdig's own syntax as marks, which later steps give a meaning.
// A mark is an `html` node that does not start with `<`. So code and escapes hide one just as they hide a tag.

import type { Html, Nodes } from "mdast";
import { type Code, type Construct, type Extension, isLineEnding, type State } from "../../markdown/micromark.ts";
import { ATTRIBUTES } from "./attribute-list.ts";
import type { Extensions } from "./extensions.ts";

const LONGEST_MARK = 2000;

const DIRECTIVE = /^::: ?(code|column|image|moniker|row|video|zone)(-end)?\b(?!.*:::\s*\S)/i;
const INLINE_DIRECTIVE = /^::: ?(image|no-loc|video) .*:::$/i;
const ESCAPED_EMOJI = /^\\:[\w+-]+\\?:$/;

export function isMark(node: Nodes | undefined): node is Html {
  return node?.type === "html" && !node.value.trimStart().startsWith("<");
}

export function markSyntax(extensions: Extensions): Extension {
  const when = (name: string, ...constructs: Construct[]) => (extensions.has(name) ? constructs : []);
  const emphasis = (length: number) => when("emphasisextras", run(length));
  const disabled = [
    "emailAutolink",
    ...(extensions.has("tasklists") ? [] : ["tasklistCheck"]),
    ...(extensions.has("footnotes") ? [] : ["gfmFootnoteDefinition", "gfmFootnoteCall", "gfmPotentialFootnoteCall"]),
    ...(extensions.has("nohtml") ? ["htmlFlow", "htmlText"] : []),
  ];
  return {
    disable: { null: disabled },
    flow: byCharacter({
      ":": [line(DIRECTIVE), ...when("customcontainers", line(/^:{3,}/))],
      "^": [...when("figures", line(/^\^{3,}/)), ...when("footers", line(/^\^\^(?!\^)/))],
      "*": when("abbreviations", line(/^\*\[[^\]]+\]:/)),
    }),
    text: byCharacter({
      ":": [span(":::", ":::", INLINE_DIRECTIVE), ...when("customcontainers", run(2))],
      "\\": [span("\\:", ":", ESCAPED_EMOJI)],
      "{": when("attributes", span("{", "}", ATTRIBUTES)),
      '"': when("citations", run(2)),
      "~": emphasis(1),
      "^": emphasis(1),
      "+": emphasis(2),
      "=": emphasis(2),
    }),
  };
}

function byCharacter(constructs: Record<string, Construct[]>): Record<number, Construct[]> {
  return Object.fromEntries(Object.entries(constructs).map(([character, list]) => [character.charCodeAt(0), list]));
}

/** Undefined at the end of a line. */
function characterOf(code: Code): string | undefined {
  if (code === null || isLineEnding(code)) return undefined;
  return code < 0 ? " " : String.fromCharCode(code);
}

/** `judge` is told what has been read and what comes next, which is undefined at the line's end. */
function construct(
  kind: "htmlFlow" | "htmlText",
  judge: (read: string, next: string | undefined, before: string | undefined) => "more" | boolean,
): Construct {
  return {
    tokenize(effects, ok, nok) {
      const before = characterOf(this.previous);
      let read = "";
      const step: State = (code) => {
        const next = characterOf(code);
        const verdict = read === "" ? "more" : judge(read, next, before);
        if (verdict === true) {
          effects.exit(`${kind}Data`);
          effects.exit(kind);
          return ok(code);
        }
        if (verdict === false || next === undefined || read.length > LONGEST_MARK) return nok(code);
        if (read === "") {
          effects.enter(kind);
          effects.enter(`${kind}Data`);
        }
        read += next;
        effects.consume(code);
        return step;
      };
      return step;
    },
  };
}

/** A whole line, which also ends a paragraph. */
function line(pattern: RegExp): Construct {
  return construct("htmlFlow", (read, next) => (next === undefined ? pattern.test(read) : "more"));
}

/** From an opener to the first closer. */
function span(opener: string, closer: string, pattern: RegExp): Construct {
  return construct("htmlText", (read, _next, before) => {
    if (before === opener[0] || !opener.startsWith(read.slice(0, opener.length))) return false;
    return read.length > opener.length + closer.length && read.endsWith(closer) ? pattern.test(read) : "more";
  });
}

/** Exactly so many of one character. */
function run(length: number): Construct {
  return construct("htmlText", (read, next, before) => {
    if (before === read[0] || read.length > length) return false;
    return next === read[0] ? "more" : read.length === length;
  });
}
