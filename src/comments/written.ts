// Reads the comment on a declaration as it is written.

import type { Binding } from "../binder/binding.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { placeFinder } from "../diagnostics/places.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { allElements, replaceElements } from "../model/doc/nodes.ts";
import { isSet, namesReference } from "../model/doc/text.ts";
import { isMember } from "../model/kinds.ts";
import type { ApiSymbol, Declaration, DeclaredSymbol, RawComment } from "../model/symbols.ts";
import { doxygenTextOf } from "./doxygen/detect.ts";
import { doxygenSections } from "./doxygen/paragraphs.ts";
import { type Translation, translateDoxygen } from "./doxygen/translate.ts";
import { type KnownSections, parseXml } from "./parse-xml.ts";
import { commentRules } from "./rules.ts";
import { respell } from "./spellings.ts";

/** Where the crefs of a comment are bound. */
interface Scope {
  binding: Binding;
  owner: DeclaredSymbol;
  declaration: Declaration;
}

/** A comment as a tree, whether it is XML, has Doxygen's commands or mixes the two. */
export function parseComment(
  comment: RawComment | undefined,
  file: string,
  known?: KnownSections,
): { nodes: readonly DocNode[]; problems: Diagnostic[] } {
  if (!comment) return { nodes: [], problems: [] };
  const start = { file, line: comment.line, column: comment.column };
  const doxygen = doxygenTextOf(comment);
  if (doxygen === undefined) {
    const { nodes, problem } = parseXml(comment.text, start, known);
    return { nodes: respell(nodes), problems: problem ? [problem] : [] };
  }
  const { xml, unread } = translateDoxygen(doxygen);
  const { nodes, problem } = parseXml(xml, start);
  const placeAt = placeFinder(doxygen, start);
  const problems = unread.map((each) => ({ ...unreadCommand(each), place: placeAt(each.offset) }));
  return { nodes: doxygenSections(respell(nodes)), problems: problem ? [problem, ...problems] : problems };
}

function unreadCommand({ command, isGrouping }: Translation["unread"][number]): Diagnostic {
  if (isGrouping) {
    const message = `Doxygen's '${command}' is left out, as a site groups symbols by namespace and type.`;
    return { rule: commentRules.unusedGroup, message, remedy: "List the group's symbols in a guide." };
  }
  const message = `csdoc does not read Doxygen's '${command}', so it is shown as typed.`;
  return { rule: commentRules.unreadCommand, message, remedy: "Say it with XML tags or Markdown, or remove it." };
}

/** The IDs that the crefs of a symbol's own comments bind to. */
export function linksOf(owner: DeclaredSymbol, binding: Binding): string[] {
  if (isMember(owner) && owner.isPositional) return [];
  const elements = owner.declarations.flatMap((declaration) => {
    const { comment, place } = declaration;
    if (!comment || !mayHaveCrefs(comment)) return [];
    return allElements(bindCrefs(parseComment(comment, place.file).nodes, { binding, owner, declaration }));
  });
  const ids = elements.flatMap(({ cref }) => (cref?.kind === "symbol" ? [cref.symbol.id] : []));
  return [...new Set(ids)].sort();
}

/** Doxygen's commands, which start with `@` or a backslash, give crefs too. */
export function mayHaveCrefs({ text }: RawComment): boolean {
  return /cref|[@\\]/i.test(text);
}

export function bindCrefs(nodes: readonly DocNode[], { binding, owner, declaration }: Scope): readonly DocNode[] {
  return replaceElements(nodes, (element) => {
    const { cref } = element.attributes;
    if (cref === undefined) return undefined;
    // Many authors put a URL in `cref`, and editors follow it.
    if (/^(!:)?https?:\/\//.test(cref)) return [{ ...element, attributes: { href: cref.replace(/^!:/, "") } }];
    if (namesReference(element)) return [{ ...element, cref: { kind: "unresolved", mayExist: true } }];
    const bound = binding.bindCref(cref, owner, declaration);
    const attached = bound.kind === "unresolved" ? attachedFieldOf(cref, binding) : undefined;
    if (attached) return [{ ...element, cref: { kind: "symbol", symbol: attached } }];
    if (isSet(element, "autoupgrade")) return [withOverloads({ ...element, cref: bound })];
    if (bound.kind !== "unresolved" || !/^M:[^(]*$/.test(cref)) return [{ ...element, cref: bound }];
    // The compiler lets a method's ID pass without its parameters, by which authors mean any overload.
    const group = `O${cref.slice(1)}`;
    const overloads = binding.bindCref(group, owner, declaration);
    if (overloads.kind === "unresolved") return [{ ...element, cref: bound }];
    return [{ ...element, attributes: { ...element.attributes, cref: group }, cref: overloads }];
  });
}

/** Sandcastle names an attached property `P:Grid.Row`, where the source has only the field `RowProperty`. */
function attachedFieldOf(cref: string, binding: Binding): ApiSymbol | undefined {
  if (!/^[PE]:/.test(cref)) return undefined;
  return binding.find(`F${cref.slice(1)}${cref.startsWith("P") ? "Property" : "Event"}`);
}

/** Sandcastle's `autoUpgrade` asks for all of a method's overloads, if it has several. */
function withOverloads(element: DocElement): DocElement {
  const member = element.cref?.kind === "symbol" ? element.cref.symbol : undefined;
  if (!member || !isMember(member)) return element;
  const candidates = member.container.members.filter(({ name }) => name === member.name);
  if (candidates.length === 1) return element;
  const attributes = { ...element.attributes, cref: `O:${element.attributes.cref}` };
  return { ...element, attributes, cref: { kind: "ambiguous", candidates } };
}

/** A warning for each cref that certainly names nothing. */
export function unresolvedCrefs(nodes: readonly DocNode[]): Diagnostic[] {
  return allElements(nodes)
    .filter(({ cref }) => cref?.kind === "unresolved")
    .flatMap(unresolvedCref);
}

function unresolvedCref({ cref, attributes, place }: DocElement): Diagnostic[] {
  if (cref?.kind !== "unresolved" || cref.mayExist || attributes.autolink) return [];
  const message = `The cref '${attributes.cref}' names nothing.`;
  const remedy = cref.suggestion
    ? `Did you mean '${cref.suggestion}'?`
    : "Check its spelling and parameters, or add its namespace.";
  return [{ rule: commentRules.unresolvedCref, message, remedy, place }];
}
