// Puts other files' text in the place of MkDocs' `--8<-- "file"`, VitePress's `<!--@include: file-->` and Jekyll's
// `{% include_relative file %}`. As in those generators, the links in it start from the page.
import { type Line, markVerbatim, replaced } from "./lines.ts";

export interface Includer {
  /** Undefined after a warning. */
  read(path: string, line: Line): string | undefined;
  refuse(path: string, problem: string, line: Line): void;
}

const SNIPPET = /^\s*-+8<-+ +["']([^"':]+)(?::([^"']*))?["']\s*$/;
const SNIPPET_MARK = /-+8<-+ +\[ *(start|end) *: *([\w-]+) *\]/;
const INCLUDE = /^\s*(?:<!-- *@include: *([^\s{#]+?)(?:\{(\d*,\d*)\})? *-->|\{% *include_relative +(\S+) *%\})\s*$/;
const FRONT_MATTER = /^---\n.*?\n---\n/s;
const MAX_INCLUDES = 200;
const MAX_LENGTH = 2_000_000;

export function expandIncludes(lines: Line[], includer: Includer): Line[] {
  let count = 0;
  let length = 0;

  function expand(line: Line, open: string[]): Line[] {
    const { path, part = "" } = includeIn(line) ?? {};
    if (path === undefined) return [line];
    const isTooMuch = ++count > MAX_INCLUDES || length > MAX_LENGTH;
    if (isTooMuch || open.includes(path)) {
      includer.refuse(path, isTooMuch ? "the page includes too much" : "it includes itself", line);
      return [];
    }
    const text = includer.read(path, line);
    if (text === undefined) return [];
    length += text.length;
    const chosen = partOf((line.isVerbatim ? text : text.replace(FRONT_MATTER, "")).trimEnd().split("\n"), part);
    if (!chosen) includer.refuse(path, `it has no section '${part}'`, line);
    const included = replaced(line, chosen ?? [], line.isVerbatim);
    return (line.isVerbatim ? included : markVerbatim(included)).flatMap((each) => expand(each, [...open, path]));
  }

  return lines.flatMap((line) => expand(line, []));
}

/** A snippet's path starts from the top folder, and it works in a code block too. */
function includeIn({ text, isVerbatim }: Line): { path: string; part?: string } | undefined {
  const [, snippet, section] = SNIPPET.exec(text) ?? [];
  if (snippet) return { path: `/${snippet}`, part: section };
  const [, vitePress, range, jekyll] = (isVerbatim ? undefined : INCLUDE.exec(text)) ?? [];
  const path = vitePress?.replace(/^@\/?/, "/") ?? jekyll;
  return path === undefined ? undefined : { path, part: range?.replace(",", ":") };
}

/** `part` is empty, `first:last`, or the name of a section. */
function partOf(lines: string[], part: string): string[] | undefined {
  const withoutMarks = (some: string[]) => some.filter((line) => !SNIPPET_MARK.test(line));
  const range = /^(\d*)(?::(\d*))?$/.exec(part);
  if (range) return withoutMarks(lines.slice((Number(range[1]) || 1) - 1, Number(range[2]) || undefined));
  const [start = -1, end] = lines.flatMap((line, index) => (SNIPPET_MARK.exec(line)?.[2] === part ? index : []));
  return start < 0 ? undefined : withoutMarks(lines.slice(start, end));
}
