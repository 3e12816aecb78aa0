// Says where preprocessor symbols may have kept API out of the site, and which of the user's own did nothing.
import { configPlaceOf } from "../config/settings.ts";
import { counted, listedBriefly } from "../diagnostics/words.ts";
import type { NamespaceBody, ParsedFile, ParsedProject } from "../syntax/declarations.ts";
import type { Context } from "../workspace/context.ts";
import { workspaceRules } from "../workspace/rules.ts";

type TextOf = (file: ParsedFile) => string;

const PUBLIC_TYPE = /^[ \t]*public[ \t]+(?:[a-z]+[ \t]+){0,4}(?:class|struct|interface|enum|record|delegate)\s/m;
/** The framework, the configuration and Unity's version decide these. Defining one by hand would be no remedy. */
const NOT_FOR_USERS = /^(NET|UNITY_\d|DEBUG$|TRACE$|true$|false$)/i;

export function reportUnreadCode(parsed: ParsedProject[], context: Context): void {
  // A watch follows the sources already.
  const reader = context.reader.fork();
  const textOf: TextOf = ({ path }) => reader.text(path, () => {}) ?? "";
  reportUndefinedSymbols(parsed, textOf, context);
  reportUnusedDefines(parsed, textOf, context);
}

/** Most libraries leave some members out on purpose, so this looks only at files that gave nothing at all. */
function reportUndefinedSymbols(parsed: ParsedProject[], textOf: TextOf, { report }: Context): void {
  const files = parsed.filter(({ project }) => project.isDocumented).flatMap((project) => project.files);
  const gaveTypes = (file: ParsedFile) => file.variants.some(({ unit }) => hasTypes(unit));
  const productive = new Set(files.filter(gaveTypes).map(({ path }) => path));
  const symbolsByFile = new Map<string, string[]>();
  for (const file of files.filter(({ path }) => !productive.has(path))) {
    const defined = new Set(file.variants.flatMap(({ targets }) => targets.flatMap(({ defines }) => defines)));
    const wanted = symbolsBeforePublicType(textOf(file)).filter((symbol) => !defined.has(symbol));
    const symbols = wanted.filter((symbol) => !NOT_FOR_USERS.test(symbol));
    if (symbols.length > 0) symbolsByFile.set(file.path, symbols);
  }
  const [first] = symbolsByFile.keys();
  if (!first) return;
  const symbols = listedBriefly([...new Set([...symbolsByFile.values()].flat())]);
  const others = symbolsByFile.size > 1 ? ` and ${counted(symbolsByFile.size - 1, "other")}` : "";
  report({
    rule: workspaceRules.undefinedSymbol,
    message: `The public types of this file${others} are left out, as they need symbols that nothing defines: ${symbols}.`,
    remedy: "To document them, give the symbols to --define.",
    place: { file: first },
  });
}

function hasTypes({ types, namespaces }: NamespaceBody): boolean {
  return types.length > 0 || namespaces.some(hasTypes);
}

/** Those that the conditions which are open at the first public type name without a `!`. */
function symbolsBeforePublicType(text: string): string[] {
  const before = text.slice(0, PUBLIC_TYPE.exec(text)?.index ?? 0);
  const open: string[] = [];
  for (const [, directive, condition = ""] of before.matchAll(/^[ \t]*#[ \t]*(if|elif|else|endif)\b([^/\n]*)/gm)) {
    if (directive !== "if") open.pop();
    if (directive !== "endif") open.push(condition);
  }
  const positive = open.join(" ").replace(/!\s*(\w+|\([^()]*\))/g, "");
  return positive.match(/\w+/g) ?? [];
}

function reportUnusedDefines(parsed: ParsedProject[], textOf: TextOf, { settings, report }: Context): void {
  let unused: readonly string[] = settings.docfx ? [] : settings.define;
  for (const file of parsed.flatMap((project) => project.files)) {
    if (unused.length === 0) return;
    const text = textOf(file);
    unused = unused.filter((symbol) => !text.includes(symbol));
  }
  if (unused.length === 0) return;
  report({
    rule: workspaceRules.unusedSetting,
    message: `"define" sets ${listedBriefly(unused)}, which no source names.`,
    remedy: "Correct it, minding its letter case, or remove it.",
    place: configPlaceOf(settings),
  });
}
