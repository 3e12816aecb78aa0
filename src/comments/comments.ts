// Gives each symbol its comment. A comment is read on first use, so only what is shown costs time or warns.
import type { Binding } from "../binder/binding.ts";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Api } from "../model/api.ts";
import type { DocComment, DocElement, WrittenComment } from "../model/doc-comment.ts";
import { allElements } from "../model/doc-nodes.ts";
import { isMember } from "../model/names.ts";
import type { ApiSymbol, Declaration } from "../model/symbols.ts";
import { positionalSections, receiverSections } from "./borrowed.ts";
import { memoize } from "./memoize.ts";
import { assemble, mergeParts, sectionsOf } from "./sections.ts";
import { type Owner, readWritten, unresolvedCrefs } from "./written.ts";

export async function createComments(
  binding: Binding,
  _settings: Settings,
  report: Report,
): Promise<Pick<Api, "docOf" | "linksOf">> {
  const read = new Map<Declaration, readonly DocElement[]>();

  /** An extension block's comment is asked for by each of its members, and warns once. */
  function sectionsAt(owner: Owner, declaration: Declaration): readonly DocElement[] {
    const known = read.get(declaration);
    if (known) return known;
    const written = readWritten({ binding, owner, declaration });
    if (!written) return [];
    if (written.problem) report(written.problem);
    for (const problem of unresolvedCrefs(written.nodes)) report(problem);
    const sections = sectionsOf(written.nodes);
    read.set(declaration, sections);
    return sections;
  }

  function ownSections(owner: Owner): readonly DocElement[] {
    if (isMember(owner) && owner.isPositional) return positionalSections(owner, ownSections(owner.container));
    const own = mergeParts(owner.declarations.map((declaration) => sectionsAt(owner, declaration)));
    if (!isMember(owner) || !owner.extension) return own;
    return [...own, ...receiverSections(sectionsAt(owner, owner.extension.declaration))];
  }

  function writtenOf(owner: ApiSymbol): WrittenComment[] {
    if (owner.kind === "namespace" || (isMember(owner) && owner.isPositional)) return [];
    return owner.declarations.flatMap((declaration) => readWritten({ binding, owner, declaration }) ?? []);
  }

  const docOf = memoize((symbol: ApiSymbol): DocComment | undefined => {
    const sections = symbol.kind === "namespace" ? [] : ownSections(symbol);
    return sections.length > 0 ? assemble(sections) : undefined;
  });

  return { docOf, linksOf: (symbol) => linksIn(writtenOf(symbol)) };
}

function linksIn(comments: readonly WrittenComment[]): string[] {
  const elements = comments.flatMap(({ nodes }) => allElements(nodes));
  const ids = elements.flatMap(({ cref }) => (cref?.kind === "symbol" ? [cref.symbol.id] : []));
  return [...new Set(ids)].sort();
}
