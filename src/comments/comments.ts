// Gives each symbol its comment. A comment is read on first use, so only what is shown costs time or warns.

import type { Binding } from "../binder/binding.ts";
import { memoize } from "../caching/memoize.ts";
import { memoizeRecent } from "../caching/recent.ts";
import type { Api } from "../model/api.ts";
import type { DocComment, DocElement } from "../model/doc/comment.ts";
import { isNamespaceDoc } from "../model/filters.ts";
import { isMember } from "../model/kinds.ts";
import type { ApiSymbol, Declaration, DeclaredSymbol, NamespaceSymbol, TypeSymbol } from "../model/symbols.ts";
import { cachedOnType } from "../model/type-cache.ts";
import { wordsOf } from "../wording/words.ts";
import type { Context } from "../workspace/context.ts";
import { positionalSections, receiverSections } from "./borrowed.ts";
import { createExpander } from "./expansions.ts";
import { createCommentFiles } from "./files.ts";
import { type Expanded, type Expansion, inherit, withoutInheritdoc } from "./inherit/inherit.ts";
import { type CommentContext, namespaceSections, ownSections, sectionsAt } from "./own.ts";
import { createRepeatedSections } from "./repeated-sections.ts";
import { assemble, mergeParts } from "./sections.ts";
import { createSelect } from "./select.ts";
import { createSharedContent } from "./shared-content.ts";
import { reportOn } from "./suppression.ts";
import { linksOf } from "./written.ts";

export type Comments = Pick<Api, "docOf" | "linksOf" | "writtenAt" | "includedFiles">;

const TYPES_IN_HAND = 1000;

const hasPaths = cachedOnType((type) => hasPath(type) || type.members.some(hasPath));

export async function createComments(binding: Binding, run: Context): Promise<Comments> {
  const { settings, reader, report } = run;
  const xpath = binding.program.types.some(hasPaths) ? await import("./xpath.ts") : undefined;
  const select = createSelect(xpath?.createXPathSelect());
  const files = createCommentFiles(reader, report);
  const exact: CommentContext = {
    binding,
    settings,
    reader,
    files,
    sharedContent: createSharedContent(run, files),
    select,
    report,
  };
  const context: CommentContext = { ...exact, known: createRepeatedSections() };
  const blocks = new Map<Declaration, readonly DocElement[]>();

  /** An extension block's comment is read once for all of its members. */
  function blockSections(member: DeclaredSymbol, declaration: Declaration): readonly DocElement[] {
    const sections = blocks.get(declaration) ?? receiverSections(sectionsAt(member, declaration, context));
    blocks.set(declaration, sections);
    return sections;
  }

  function* expand(symbol: DeclaredSymbol): Expansion<Expanded> {
    const member = isMember(symbol) ? symbol : undefined;
    const own = member?.isPositional
      ? positionalSections(member, (yield member.container).sections)
      : ownSections(symbol, context);
    const ofBlock = member?.extension ? blockSections(member, member.extension.declaration) : [];
    const declaration = symbol.declarations.find(({ comment }) => comment);
    return yield* inherit([...own, ...ofBlock], { symbol, select, report: reportOn(symbol, declaration, report) });
  }

  const expanded = createExpander(expand, (symbol) => ({
    sections: withoutInheritdoc(ownSections(symbol, context)),
    isCyclic: true,
  }));

  function ofNamespace(namespace: NamespaceSymbol): Expanded {
    const ofClasses = namespace.types.filter(isNamespaceDoc).map((type) => expanded(type).sections);
    return { sections: mergeParts([...ofClasses, ...namespaceSections(namespace, context).map(withoutInheritdoc)]) };
  }

  function read(symbol: ApiSymbol): DocComment | undefined {
    const comment = symbol.kind === "namespace" ? ofNamespace(symbol) : expanded(symbol);
    return comment.sections.length > 0 || comment.isIncomplete
      ? assemble(comment, settings.tags, wordsOf(settings))
      : undefined;
  }

  const readOnce = memoize(read);
  // Members' comments would be a quarter of the memory in use, and are wanted a few types at a time.
  const readerFor = memoizeRecent((_type: TypeSymbol) => memoize(read), TYPES_IN_HAND);

  return {
    docOf: (symbol) => (isMember(symbol) ? readerFor(symbol.container)(symbol) : readOnce(symbol)),
    linksOf: (symbol) => (symbol.kind === "namespace" ? [] : linksOf(symbol, binding)),
    writtenAt: (symbol, declaration) => sectionsAt(symbol, declaration, exact),
    includedFiles: context.files.tried,
  };
}

function hasPath({ declarations }: DeclaredSymbol): boolean {
  return declarations.some(({ comment }) => comment && /(?:path|select)\s*=|copydetails/i.test(comment.text));
}
