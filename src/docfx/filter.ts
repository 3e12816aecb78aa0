// The rules of filterConfig.yml as a filter. The first rule that matches a symbol decides, before csdoc's own do.

import { memoize } from "../caching/memoize.ts";
import type { DocfxApi, DocfxSection } from "../config/docfx-section.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { reaches } from "../model/access.ts";
import { findAttribute } from "../model/attributes.ts";
import { type Filter, isNeverBrowsable } from "../model/filters.ts";
import { uidOf } from "../model/ids.ts";
import { isMember } from "../model/kinds.ts";
import type { ApiSymbol, AttributeArgument, DeclaredSymbol, MemberKind, Program } from "../model/symbols.ts";
import { levelOf } from "../model/visibility.ts";
import type { Context } from "../workspace/context.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { withinTime } from "../workspace/time-limit.ts";
import { holderOf, ownReferences } from "./references.ts";
import { docfxRules } from "./rules.ts";
import { entriesOf, listAt, textAt, textsAt, valueAt } from "./values.ts";
import { lineFinder, readYaml } from "./yaml-file.ts";

/** A repository's regular expression could otherwise backtrack for years. */
const MATCH_TIMEOUT_MS = 5000;

/** What .NET's regular expressions write in another way than JavaScript's. */
const RESPELLINGS: Readonly<Record<string, string>> = { "(?i)": "", "\\A": "^", "\\z": "$", "\\Z": "$" };

const MEMBER_TYPES: Record<MemberKind, string> = {
  field: "field",
  enumMember: "field",
  property: "property",
  indexer: "property",
  event: "event",
  constructor: "method",
  finalizer: "method",
  method: "method",
  operator: "method",
  conversion: "method",
};

interface FilterRule {
  hides: boolean;
  /** Those that its `uidRegex` matches. */
  uids: Set<string> | undefined;
  /** In lower case. */
  type: string | undefined;
  attribute: unknown;
}

/** A reference is one entry of `metadata`. Of several, a symbol is shown if any that has its type shows it. */
export function docfxFilter(program: Program, section: DocfxSection, context: Context): Filter {
  const { settings, reader, report } = context;
  const folder = reader.locate(settings.root, section.folder);
  const rulesIn = memoize((file: string) => readRules(reader.locate(folder, file), program, reader, report));
  const filterOf = (api: Partial<DocfxApi>): Filter => {
    const files = [api.filter ?? [], section.filters ?? []].flat();
    const hides = filterByRules(files.flatMap(rulesIn), !(api.disableDefaultFilter || section.disableDefaultFilter));
    const isPrivate = (symbol: ApiSymbol) => symbol.kind !== "namespace" && !reaches("protected", levelOf(symbol));
    return api.hidesPrivate ? (symbol) => isPrivate(symbol) || hides(symbol) : hides;
  };

  const references = ownReferences(section).map((api) => ({ holds: holderOf(api, settings), hides: filterOf(api) }));
  if (references.length === 0) return filterOf({});
  const hidesOthers = filterOf({});
  // What an entry's globs take and then exclude is left out. What none takes was added in a csdoc.json.
  const isLeftOut = holderOf({ include: ownReferences(section).flatMap(({ include = [] }) => include) }, settings);
  return (symbol) => {
    if (symbol.kind === "namespace") return false;
    const type = isMember(symbol) ? symbol.container : symbol;
    const own = references.filter(({ holds }) => holds(type));
    return own.length > 0 ? own.every(({ hides }) => hides(symbol)) : isLeftOut(type) || hidesOthers(symbol);
  };
}

function filterByRules(rules: FilterRule[], hidesUnbrowsable: boolean): Filter {
  const decide = (uid: string, types: string[], symbol?: DeclaredSymbol) =>
    rules.find(
      ({ uids, type, attribute }) =>
        (!uids || uids.has(uid)) && (!type || types.includes(type)) && (!attribute || hasAttribute(symbol, attribute)),
    )?.hides;

  return (symbol) => {
    if (symbol.kind === "namespace") return false;
    if (!isMember(symbol) && namespacesAround(symbol.namespace).some((name) => decide(name, ["namespace"]))) {
      return true;
    }
    const types = isMember(symbol) ? ["member", MEMBER_TYPES[symbol.kind]] : ["type", symbol.kind];
    return decide(uidOf(symbol), types, symbol) ?? (hidesUnbrowsable && isNeverBrowsable(symbol));
  };
}

function readRules(file: string, program: Program, reader: Reader, report: Report): FilterRule[] {
  const yaml = readYaml(file, reader, report);
  if (!yaml) return [];
  const lineOf = lineFinder(yaml.text);
  const allUids = [
    ...program.namespaces.flatMap(({ name }) => namespacesAround(name)),
    ...program.types.flatMap((type) => [type, ...type.members]).map(uidOf),
  ];
  const rules = listAt(yaml.value, "apiRules").flatMap((written) => {
    const hides = valueAt(written, "exclude") !== undefined;
    const rule = valueAt(written, hides ? "exclude" : "include");
    const pattern = textAt(rule, "uidRegex");
    const uids = pattern === undefined ? undefined : matching(pattern, allUids);
    if (pattern === undefined || uids) {
      return { hides, uids, type: textAt(rule, "type")?.toLowerCase(), attribute: valueAt(rule, "hasAttribute") };
    }
    const message = `The rule for '${pattern}' was passed over: csdoc cannot run that regular expression.`;
    const remedy = "Write it in the syntax that .NET and JavaScript share, without nested repetition.";
    report({ rule: docfxRules.invalidFile, message, remedy, place: { file, line: lineOf(pattern) } });
    return [];
  });
  if (listAt(yaml.value, "attributeRules").length > 0) {
    const remedy = "csdoc shows the attributes that matter to a caller, and hides those for tools.";
    const place = { file, line: lineFinder(yaml.text)("attributeRules") };
    report({ rule: docfxRules.unsupportedSetting, message: '"attributeRules" does not carry over.', remedy, place });
  }
  return rules;
}

function matching(pattern: string, uids: string[]): Set<string> | undefined {
  const source = pattern.replace(/^\(\?i\)|\\./g, (part) => RESPELLINGS[part] ?? part);
  try {
    const regex = new RegExp(source, pattern.startsWith("(?i)") ? "i" : "");
    return withinTime(MATCH_TIMEOUT_MS, () => new Set(uids.filter((uid) => regex.test(uid))));
  } catch {
    return undefined;
  }
}

/** `A.B` gives `A` and `A.B`. */
function namespacesAround(name: string): string[] {
  return name === "" ? [] : name.split(".").map((_, index, parts) => parts.slice(0, index + 1).join("."));
}

function hasAttribute(symbol: DeclaredSymbol | undefined, wanted: unknown): boolean {
  const attribute = symbol && findAttribute(symbol, textAt(wanted, "uid") ?? "");
  if (!attribute) return false;
  const positional = attribute.arguments.filter((argument) => !/^\w+\s*=/.test(argument.text));
  const expected = textsAt(wanted, "ctorArguments");
  const hasArguments =
    expected.length === positional.length && expected.every((value, index) => isValue(positional[index], value));
  if (expected.length > 0 && !hasArguments) return false;
  const argumentNamed = (name: string) => attribute.arguments.find((argument) => argument.name === name);
  const named = entriesOf(valueAt(wanted, "ctorNamedArguments"));
  return named.every(([name, value]) => isValue(argumentNamed(name), String(value)));
}

/** A rule spells an enum's member or a type in full, and the source only as far as it must. */
function isValue(argument: AttributeArgument | undefined, expected: string): boolean {
  if (!argument) return false;
  if (typeof argument.value === "string") return argument.value === expected;
  const written = argument.text.replace(/^\w+\s*[=:](?!:)\s*/, "").replace(/^typeof\((.*)\)$/, "$1");
  return String(argument.value) === expected.toLowerCase() || `.${expected}`.endsWith(`.${written}`);
}
