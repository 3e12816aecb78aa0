// A doc comment as a page prints it.

import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { documentedTypeParameters } from "../../model/doc/parameters.ts";
import { plainText, shortened } from "../../model/doc/text.ts";
import { isMember } from "../../model/kinds.ts";
import type { ApiSymbol, Parameter } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";
import type { CommentView, Html, Term } from "../view.ts";

/** What search engines and link previews show. */
const DESCRIPTION_LENGTH = 200;

export function commentView(symbol: ApiSymbol, page: PageContext): CommentView | undefined {
  const doc = page.api.docOf(symbol);
  if (!doc) return undefined;
  const block = (nodes: readonly DocNode[] | undefined) => (nodes && page.prose.block(nodes, page.links)) || undefined;
  const reference = (element: DocElement) => page.prose.reference(element, page.links);
  const linked = (element: DocElement): Term => ({
    link: reference(element),
    description: block(element.children) ?? "",
  });

  const typeParameters = describe(
    symbol.kind === "namespace" ? [] : documentedTypeParameters(symbol),
    doc.typeParams,
    page,
  );
  const parameters = describe(parametersOf(symbol), doc.params, page);
  const returns = block(doc.returns);
  const value = block(doc.value);
  const exceptions = doc.exceptions.map(linked);
  const permissions = doc.permissions.map(linked);
  const termCount = typeParameters.length + parameters.length + exceptions.length + permissions.length;
  return {
    summary: block(doc.summary),
    hasDetails: termCount > 0 || returns !== undefined || value !== undefined,
    typeParameters,
    parameters,
    returns,
    value,
    exceptions,
    permissions,
    remarks: block(doc.remarks),
    examples: doc.examples.flatMap((example) => block(example.children) ?? []),
    seeAlso: doc.seeAlso.map(reference).filter(Boolean),
  };
}

/** The first paragraph of the summary. */
export function shortSummary(symbol: ApiSymbol, page: PageContext): Html | undefined {
  const summary = page.api.docOf(symbol)?.summary;
  return summary && page.prose.inline(summary, page.links);
}

/** The start of the summary as text. */
export function descriptionOf(symbol: ApiSymbol, page: PageContext): string | undefined {
  const summary = page.api.docOf(symbol)?.summary;
  const text = summary && plainText(summary);
  return text && shortened(text, DESCRIPTION_LENGTH);
}

/** In the signature's order. A tag for a name that is not in the signature describes nothing. */
function describe(
  declared: readonly { name: string }[],
  tags: ReadonlyMap<string, readonly DocNode[]>,
  page: PageContext,
): Term[] {
  const terms: Term[] = [];
  for (const { name } of declared) {
    const nodes = tags.get(name);
    const description = nodes && page.prose.block(nodes, page.links);
    if (description) terms.push({ name, description });
  }
  return terms;
}

/** A primary constructor's are described on that member. */
function parametersOf(symbol: ApiSymbol): readonly Parameter[] {
  if (symbol.kind === "namespace") return [];
  const extension = isMember(symbol) ? symbol.extension : undefined;
  return extension ? [extension.receiver, ...symbol.parameters] : symbol.parameters;
}
