// The flags that commands share. Each has the name of its key in csdoc.json, and is checked as that key is.
import { type Command, InvalidArgumentError } from "commander";
import type { Options } from "../pipeline/options.ts";

/** What commander gives for these flags. */
export type Flags = Options & { property?: Record<string, string> };

export const PATH_HELP = "a folder, .sln, .slnx, .csproj, .cs or docfx.json (default: .)";

/** The flags that decide what the API is. */
export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup("What to document:")
    .option("--config <file>", "the config file (default: the nearest csdoc.json)")
    .option("--include <glob>", "document only these sources and projects; may be repeated", repeated)
    .option("--exclude <glob>", "leave out these sources and projects; may be repeated", repeated)
    .option("--framework <tfm>", "document one target framework (default: all)")
    .option("--define <symbols>", "more preprocessor symbols, such as A,B", listed)
    .option("--property <name=value>", "an MSBuild property; may be repeated", property)
    .option("--access <level>", "public, protected (default), internal or private")
    .option("--no-filter", "keep what [EditorBrowsable(Never)], <exclude/> and filter rules hide")
    .option("--encoding <name>", "the code page of files that are not Unicode")
    .option("--allow-read <folder>", "let includes, samples and links read outside the repository", repeated);
}

/** The flags that shape a site. */
export function addSiteFlags(command: Command): Command {
  return command
    .optionsGroup("The site:")
    .option("--out <folder>", "where to write (default: _site)")
    .option("--format <list>", "any of html (default), json, markdown", listed)
    .option("--force", "overwrite files that csdoc did not write")
    .option("--title <text>", "the site's name")
    .option("--member-order <order>", "kind (default) or source")
    .option("--theme <name>", "a built-in theme, or a theme's folder")
    .option("--templates <folder>", "templates and partials that replace the built-in ones")
    .option("--source-url <pattern>", "links to source, with {commit}, {path} and {line}")
    .option("--site-version <name>", "build into this sub-folder, and add it to the list of versions")
    .option("--fetch-xrefs", "fetch the xref maps that the config gives by URL")
    .option("--since <ref>", 'add a "What changed" page and "new" badges, from a git ref or an api.json')
    .option("--base-url <url>", "where the site is published, for the sitemap and canonical URLs");
}

export function addReportingFlags(command: Command): Command {
  return command
    .optionsGroup("Reporting:")
    .option("--strict", "exit with 1 if there is a warning")
    .option("--quiet", "print only warnings and errors")
    .option("--timings", "print each stage's time");
}

export function addExamples(command: Command, examples: [commandLine: string, purpose: string][]): Command {
  const width = Math.max(...examples.map(([commandLine]) => commandLine.length));
  const lines = examples.map(([commandLine, purpose]) => `  ${commandLine.padEnd(width)}  ${purpose}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}

export function optionsOf(
  path: string | undefined,
  { property: properties, filter, apicompat, ...flags }: Flags,
): Options {
  return { ...flags, input: path, properties, filter: ifNegated(filter), apicompat: ifNegated(apicompat) };
}

/** Commander gives true where a `--no-` flag is absent, which must not override the config. */
function ifNegated(value: boolean | undefined): false | undefined {
  return value === false ? false : undefined;
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function listed(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(/[,;\s]+/).filter(Boolean)];
}

function property(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
  if (name === undefined || text === undefined) throw new InvalidArgumentError("It must be like Configuration=Debug.");
  return { ...earlier, [name]: text };
}
