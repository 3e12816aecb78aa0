// A site's own templates. They are checked before any page is made, so that a mistake is one line with its place.

import Handlebars from "handlebars";
import { type Report, UsageError } from "../../diagnostics/diagnostic.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { outputRules } from "../rules.ts";
import { withTimeLimit } from "./time-limit.ts";

/** By their paths in templates/, without the extension. */
export type Templates = Map<string, Handlebars.TemplateDelegate>;

/** A partial's original stays in reach as `built-in/NAME`, so that a replacement can wrap it. */
export function withOverrides(
  builtIn: Templates,
  files: ReadonlyMap<string, string>,
  helpers: string[],
  reader: Reader,
  report: Report,
): Templates {
  const templates: Templates = new Map();
  for (const [name, template] of builtIn) {
    templates.set(name, template).set(name.replace(/^partials\//, "partials/built-in/"), template);
  }

  const calls: PartialCall[] = [];
  for (const [name, file] of files) {
    const source = reader.text(file, report);
    if (source === undefined) continue;
    templates.set(name, compile(source, file, helpers));
    calls.push(...partialCalls(source, file));
  }
  for (const call of calls) checkCall(call, templates);

  const called = new Set(calls.map((call) => call.name));
  for (const [name, file] of files) {
    if (!builtIn.has(name) && !called.has(name)) reportUnused(name, file, builtIn, report);
  }
  for (const [name, template] of templates) {
    if (!name.startsWith("partials/")) templates.set(name, withTimeLimit(name, template));
  }
  return templates;
}

function compile(source: string, file: string, helpers: string[]): Handlebars.TemplateDelegate {
  const knownHelpers = { ...Object.fromEntries(helpers.map((name) => [name, true])), log: false };
  const compileOptions = { knownHelpers, knownHelpersOnly: true, preventIndent: true };
  try {
    // `compile` waits for the first use to find a mistake.
    Handlebars.precompile(source, compileOptions);
  } catch (error) {
    throw templateError(error, file);
  }
  const template = Handlebars.compile(source, compileOptions);
  return (view, options) => {
    try {
      return template(view, options);
    } catch (error) {
      throw error instanceof UsageError ? error : templateError(error, file);
    }
  };
}

function templateError(error: unknown, file: string): UsageError {
  const remedy = "docs/themes.md describes templates.";
  if (error instanceof RangeError) return new UsageError("The template includes itself without end.", remedy, { file });
  // The parser quotes the source between its first line and its last; the compiler ends with ` - line:column`.
  const lines = (error instanceof Error ? error.message : String(error)).split("\n");
  const [, parserLine, compilerLine] = /on line (\d+)|- (\d+):\d+$/.exec(lines[0] ?? "") ?? [];
  const line = Number(parserLine ?? compilerLine) || undefined;
  const cause = (lines.findLast((each) => each.startsWith("Expecting")) ?? lines[0] ?? "")
    .replace(/ - \d+:\d+$|\.$/, "")
    .replace("You specified knownHelpersOnly, but used the unknown helper", "there is no helper");
  return new UsageError(`The template is not valid: ${cause}.`, remedy, { file, line });
}

interface PartialCall {
  /** With `partials/` before it. */
  name: string;
  file: string;
  line: number;
  /** It has a block to fall back on, or the file has inline partials that it may mean. */
  isOptional: boolean;
}

function partialCalls(source: string, file: string): PartialCall[] {
  const calls: PartialCall[] = [];
  function record({ name, loc }: hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement, isOptional: boolean) {
    if (!("original" in name) || name.original === "@partial-block") return;
    calls.push({ name: `partials/${name.original}`, file, line: loc.start.line, isOptional });
  }
  class CallFinder extends Handlebars.Visitor {
    override PartialStatement(partial: hbs.AST.PartialStatement): void {
      record(partial, source.includes("#*inline"));
    }
    override PartialBlockStatement(partial: hbs.AST.PartialBlockStatement): void {
      record(partial, true);
      super.PartialBlockStatement(partial);
    }
  }
  new CallFinder().accept(Handlebars.parse(source));
  return calls;
}

function checkCall({ name, file, line, isOptional }: PartialCall, templates: Templates): void {
  if (isOptional || templates.has(name)) return;
  const wanted = name.slice("partials/".length);
  const partials = [...templates.keys()].flatMap((each) => /^partials\/(.*)/.exec(each)?.[1] ?? []);
  const suggestion = closestMatch(wanted, partials);
  const remedy = suggestion ? `Did you mean "${suggestion}"?` : `Add ${name}.hbs beside your templates.`;
  throw new UsageError(`There is no partial "${wanted}".`, remedy, { file, line });
}

function reportUnused(name: string, file: string, builtIn: Templates, report: Report): void {
  const suggestion = builtIn.has(`partials/${name}`) ? `partials/${name}` : closestMatch(name, builtIn.keys());
  report({
    rule: outputRules.unusedTemplate,
    message: `${name}.hbs replaces no built-in template, and no template uses it.`,
    remedy: suggestion ? `Did you mean ${suggestion}.hbs?` : "docs/themes.md lists the templates.",
    place: { file },
  });
}
