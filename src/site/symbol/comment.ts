// A doc comment as a page prints it.

import type { Rendered } from "../../markdown/prose/prose.ts";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { documentedTypeParameters } from "../../model/doc/parameters.ts";
import { plainText, shortened } from "../../model/doc/text.ts";
import { isMember } from "../../model/kinds.ts";
import type { ApiSymbol, Parameter } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";
import type { CommentView, Term } from "../view.ts";

/** What search engines and link previews show. */
const DESCRIPTION_LENGTH = 200;

type Details<Text> = Pick<
  CommentView<Text>,
  "typeParameters" | "parameters" | "returns" | "value" | "exceptions" | "permissions"
>;

export function commentView<Text extends Rendered>(
  symbol: ApiSymbol,
  page: PageContext<Text>,
): CommentView<Text> | undefined {
  const doc = page.api.docOf(symbol);
  if (!doc) return undefined;
  const block = (nodes: readonly DocNode[] | undefined) => nodes && unlessEmpty(page.prose.block(nodes, page.links));
  const reference = (element: DocElement) => page.prose.reference(element, page.links);
  const linked = (element: DocElement): Term<Text> => ({
    link: reference(element),
    description: page.prose.block(element.children, page.links),
  });

  const typeParameters = symbol.kind === "namespace" ? [] : documentedTypeParameters(symbol);
  const details = {
    typeParameters: describe(typeParameters, doc.typeParams, page),
    parameters: describe(parametersOf(symbol), doc.params, page),
    returns: block(doc.returns),
    value: block(doc.value),
    exceptions: doc.exceptions.map(linked),
    permissions: doc.permissions.map(linked),
  };
  return {
    summary: block(doc.notices ? [...doc.notices, ...(doc.summary ?? [])] : doc.summary),
    hasDetails: hasDetails(details),
    ...details,
    remarks: block(doc.remarks),
    examples: doc.examples.map((example) => block(example.children)).filter((example) => example !== undefined),
    seeAlso: doc.seeAlso.map(reference).filter((link) => link.length > 0),
  };
}

/** Whether the partial `details` has anything to list. */
export function hasDetails<Text>(details: Details<Text>): boolean {
  const { typeParameters, parameters, returns, value, exceptions, permissions } = details;
  const termCount = typeParameters.length + parameters.length + exceptions.length + permissions.length;
  return termCount > 0 || returns !== undefined || value !== undefined;
}

/** The start of the summary, for a row that links to all of it. */
export function shortSummary<Text extends Rendered>(symbol: ApiSymbol, page: PageContext<Text>): Text | undefined {
  const summary = page.api.docOf(symbol)?.summary;
  return summary && page.prose.inline(summary, page.links);
}

/** The start of the summary as text. */
export function descriptionOf(symbol: ApiSymbol, page: PageContext): string | undefined {
  const summary = page.api.docOf(symbol)?.summary;
  const text = summary && plainText(summary);
  return text && shortened(text, DESCRIPTION_LENGTH);
}

function unlessEmpty<Text extends Rendered>(text: Text): Text | undefined {
  return text.length > 0 ? text : undefined;
}

/** In the signature's order. A tag for a name that is not in the signature describes nothing. */
function describe<Text extends Rendered>(
  declared: readonly { name: string }[],
  tags: ReadonlyMap<string, readonly DocNode[]>,
  page: PageContext<Text>,
): Term<Text>[] {
  const terms: Term<Text>[] = [];
  for (const { name } of declared) {
    const nodes = tags.get(name);
    const description = nodes && page.prose.block(nodes, page.links);
    if (description?.length) terms.push({ name, description });
  }
  return terms;
}

/** A primary constructor's are described on that member. */
function parametersOf(symbol: ApiSymbol): readonly Parameter[] {
  if (symbol.kind === "namespace") return [];
  const extension = isMember(symbol) ? symbol.extension : undefined;
  return extension ? [extension.receiver, ...symbol.parameters] : symbol.parameters;
}
