// Reads the comment on a declaration as it is written.
import type { Binding } from "../binder/binding.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode, WrittenComment } from "../model/doc-comment.ts";
import { allElements, replaceElements } from "../model/doc-nodes.ts";
import type { Declaration, MemberSymbol, TypeSymbol } from "../model/symbols.ts";
import { parseXml } from "./parse-xml.ts";
import { commentRules } from "./rules.ts";

export type Owner = TypeSymbol | MemberSymbol;

/** Where the crefs of a comment are bound. */
export interface Scope {
  binding: Binding;
  owner: Owner;
  declaration: Declaration;
}

export function readWritten(scope: Scope): WrittenComment | undefined {
  const { declaration } = scope;
  if (!declaration.comment) return undefined;
  const { text, line, column } = declaration.comment;
  const { nodes, problem } = parseXml(text, { file: declaration.place.file, line, column });
  return { declaration, nodes: text.includes("cref") ? bindCrefs(nodes, scope) : nodes, problem };
}

export function bindCrefs(nodes: readonly DocNode[], { binding, owner, declaration }: Scope): readonly DocNode[] {
  return replaceElements(nodes, (element) => {
    const { cref } = element.attributes;
    if (cref === undefined) return undefined;
    // Many authors put a URL in `cref`, and editors follow it.
    if (/^(!:)?https?:\/\//.test(cref)) return [{ ...element, attributes: { href: cref.replace(/^!:/, "") } }];
    return [{ ...element, cref: binding.bindCref(cref, owner, declaration) }];
  });
}

/** A warning for each cref that certainly names nothing. */
export function unresolvedCrefs(nodes: readonly DocNode[]): Diagnostic[] {
  return allElements(nodes).flatMap(unresolvedCref);
}

function unresolvedCref({ cref, attributes, place }: DocElement): Diagnostic[] {
  if (cref?.kind !== "unresolved" || cref.mayExist) return [];
  const message = `The cref '${attributes.cref}' names nothing.`;
  const remedy = cref.suggestion
    ? `Did you mean '${cref.suggestion}'?`
    : "Check its spelling and parameters, or add its namespace.";
  return [{ rule: commentRules.unresolvedCref, message, remedy, place }];
}
