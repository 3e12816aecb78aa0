// Highlights code at build time, as spans with highlight.js's `hljs-*` classes.
import type { ElementContent } from "hast";
import type { LanguageFn } from "highlight.js";
import core from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import cpp from "highlight.js/lib/languages/cpp";
import csharp from "highlight.js/lib/languages/csharp";
import css from "highlight.js/lib/languages/css";
import diff from "highlight.js/lib/languages/diff";
import dockerfile from "highlight.js/lib/languages/dockerfile";
import dos from "highlight.js/lib/languages/dos";
import fsharp from "highlight.js/lib/languages/fsharp";
import http from "highlight.js/lib/languages/http";
import ini from "highlight.js/lib/languages/ini";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import markdown from "highlight.js/lib/languages/markdown";
import powershell from "highlight.js/lib/languages/powershell";
import protobuf from "highlight.js/lib/languages/protobuf";
import python from "highlight.js/lib/languages/python";
import sql from "highlight.js/lib/languages/sql";
import typescript from "highlight.js/lib/languages/typescript";
import vbnet from "highlight.js/lib/languages/vbnet";
import xml from "highlight.js/lib/languages/xml";
import yaml from "highlight.js/lib/languages/yaml";
import { memoize } from "../caching/memoize.ts";
import { nodesOfHighlighted } from "./highlighted-html.ts";

/** Some grammars take more than linear time on odd text, and nobody reads a longer sample by its colours. */
const LONGEST_HIGHLIGHTED = 50_000;

/** The stock grammar leaves calls and the type after `new` plain, and they are most of what a sample shows. */
const richerCsharp: LanguageFn = (hljs) => {
  const grammar = csharp(hljs);
  const created = { match: /(?<=\bnew )[A-Z]\w*/, scope: "title.class" };
  const called = { match: /\b[A-Z]\w*(?=(?:<[\w<>,.?[\] ]{1,80}>)?\()/, scope: "title.function" };
  return { ...grammar, contains: [...grammar.contains, created, called] };
};

const NAMES: [LanguageFn, string[]][] = [
  [richerCsharp, ["csharp", "cs", "c#", "csx", "cake"]],
  [bash, ["bash", "sh", "shell", "zsh", "dotnetcli"]],
  [cpp, ["cpp", "c++", "c", "h"]],
  [css, ["css"]],
  [diff, ["diff", "patch"]],
  [dockerfile, ["dockerfile", "docker"]],
  [dos, ["cmd", "bat", "batch"]],
  [fsharp, ["fsharp", "fs", "f#"]],
  [http, ["http"]],
  [ini, ["ini", "toml", "editorconfig"]],
  [javascript, ["javascript", "js"]],
  [json, ["json", "jsonc", "json5"]],
  [markdown, ["markdown", "md"]],
  [powershell, ["powershell", "pwsh", "ps", "ps1"]],
  [protobuf, ["protobuf", "proto"]],
  [python, ["python", "py"]],
  [sql, ["sql", "tsql"]],
  [typescript, ["typescript", "ts"]],
  [vbnet, ["vbnet", "vb", "visualbasic"]],
  [xml, ["xml", "html", "xaml", "svg", "csproj", "props", "targets", "msbuild", "config", "razor", "cshtml"]],
  [yaml, ["yaml", "yml"]],
];

const GRAMMARS = new Map(NAMES.flatMap(([grammar, names]) => names.map((name) => [name, grammar])));

const WEB = { xml, css, javascript };

/** The grammars for code inside other code, such as a `<style>` element, by the names that the outer grammar uses. */
const EMBEDDED = new Map<LanguageFn, Record<string, LanguageFn>>([
  [dockerfile, { bash }],
  [http, { json, xml }],
  [javascript, WEB],
  [markdown, WEB],
  [typescript, WEB],
  [xml, WEB],
]);

/**
 * One highlighter for each language, built on first use. highlight.js colours embedded code with whatever grammars are
 * registered, so in a shared highlighter the result would depend on what had been highlighted before.
 */
const highlighterFor = memoize((name: string) => {
  const grammar = GRAMMARS.get(name);
  if (!grammar) return undefined;
  const highlighter = core.newInstance();
  const grammars = { ...EMBEDDED.get(grammar), [name]: grammar };
  for (const [key, each] of Object.entries(grammars)) highlighter.registerLanguage(key, each);
  return highlighter;
});

/** Highlights a whole file. A long one is cut at blank lines that follow a brace, where no token is likely to be open. */
export function highlightLong(code: string, language: string): ElementContent[] {
  const nodes: ElementContent[][] = [];
  for (let start = 0; start < code.length; ) {
    const piece = code.slice(start, start + LONGEST_HIGHLIGHTED);
    const cut = start + piece.length < code.length ? piece.lastIndexOf("}\n\n") + 1 : 0;
    nodes.push(highlight(piece.slice(0, cut || undefined), language));
    start += cut || piece.length;
  }
  return nodes.flat();
}

/** The content of a `<code>` element. Code in a language that is not known stays plain text. */
export function highlight(code: string, language: string | undefined): ElementContent[] {
  const name = language?.toLowerCase() ?? "";
  const highlighter = highlighterFor(name);
  if (!highlighter || code.length > LONGEST_HIGHLIGHTED) return [{ type: "text", value: code }];
  return nodesOfHighlighted(highlighter.highlight(code, { language: name, ignoreIllegals: true }).value);
}
