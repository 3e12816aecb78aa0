// Reads the comment on a declaration as it is written.

import type { Binding } from "../binder/binding.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { allElements, replaceElements } from "../model/doc/nodes.ts";
import { isMember } from "../model/kinds.ts";
import type { Declaration, DeclaredSymbol } from "../model/symbols.ts";
import { type KnownSections, type ParsedXml, parseXml } from "./parse-xml.ts";
import { commentRules } from "./rules.ts";

/** Where the crefs of a comment are bound. */
interface Scope {
  binding: Binding;
  owner: DeclaredSymbol;
  declaration: Declaration;
}

export function parseComment({ comment, place }: Declaration, known?: KnownSections): ParsedXml {
  if (!comment) return { nodes: [] };
  return parseXml(comment.text, { file: place.file, line: comment.line, column: comment.column }, known);
}

/** The IDs that the crefs of a symbol's own comments bind to. */
export function linksOf(owner: DeclaredSymbol, binding: Binding): string[] {
  if (isMember(owner) && owner.isPositional) return [];
  const elements = owner.declarations
    .filter(({ comment }) => comment?.text.includes("cref"))
    .flatMap((declaration) => allElements(bindCrefs(parseComment(declaration).nodes, { binding, owner, declaration })));
  const ids = elements.flatMap(({ cref }) => (cref?.kind === "symbol" ? [cref.symbol.id] : []));
  return [...new Set(ids)].sort();
}

export function bindCrefs(nodes: readonly DocNode[], { binding, owner, declaration }: Scope): readonly DocNode[] {
  return replaceElements(nodes, (element) => {
    const { cref } = element.attributes;
    if (cref === undefined) return undefined;
    // Many authors put a URL in `cref`, and editors follow it.
    if (/^(!:)?https?:\/\//.test(cref)) return [{ ...element, attributes: { href: cref.replace(/^!:/, "") } }];
    const bound = binding.bindCref(cref, owner, declaration);
    if (bound.kind !== "unresolved" || !/^M:[^(]*$/.test(cref)) return [{ ...element, cref: bound }];
    // The compiler lets a method's ID pass without its parameters, by which authors mean any overload.
    const group = `O${cref.slice(1)}`;
    const overloads = binding.bindCref(group, owner, declaration);
    if (overloads.kind === "unresolved") return [{ ...element, cref: bound }];
    return [{ ...element, attributes: { ...element.attributes, cref: group }, cref: overloads }];
  });
}

/** A warning for each cref that certainly names nothing. */
export function unresolvedCrefs(nodes: readonly DocNode[]): Diagnostic[] {
  return allElements(nodes)
    .filter(({ cref }) => cref?.kind === "unresolved")
    .flatMap(unresolvedCref);
}

function unresolvedCref({ cref, attributes, place }: DocElement): Diagnostic[] {
  if (cref?.kind !== "unresolved" || cref.mayExist) return [];
  const message = `The cref '${attributes.cref}' names nothing.`;
  const remedy = cref.suggestion
    ? `Did you mean '${cref.suggestion}'?`
    : "Check its spelling and parameters, or add its namespace.";
  return [{ rule: commentRules.unresolvedCref, message, remedy, place }];
}
