// Goes through the comments that have local links, pictures, diagrams or formulas, before any page is made. The site's
// list of files must be known by then, and a diagram cannot be drawn while a page waits.

import type { Element } from "hast";
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { Api } from "../../model/api.ts";
import type { DocComment, DocNode } from "../../model/doc/comment.ts";
import { isMember } from "../../model/kinds.ts";
import type { ApiSymbol, DeclaredSymbol, TypeSymbol } from "../../model/symbols.ts";
import { cachedOnType } from "../../model/type-cache.ts";
import { wordsOf } from "../../wording/words.ts";
import type { Context } from "../../workspace/context.ts";
import { drawDiagram, undrawnDiagram } from "../diagrams/diagrams.ts";
import type { PlacedLink } from "../links/link.ts";
import { NOWHERE } from "../links/target.ts";
import { undrawnFormula } from "../math/draw.ts";
import { hasEmbeds } from "./embeds.ts";
import { createProseTrees, NO_LINKS } from "./prose.ts";

export interface PreparedComments {
  links: PlacedLink[];
  /** By their source. */
  diagrams: Map<string, Element>;
}

/** A comment whose text has none of these is not read here, which is nearly every comment. */
const TRACE =
  /href\s*=\s*["']?(?!["']|https?:)|src\s*=|\]\((?!https?:)|\]: *[./]|<(?:include|token|conceptualLink)|mermaid|[`~"']math\b|\$.*\$|\\[([]|[@\\](?:f\W|image)/is;

const tracedIn = cachedOnType((type) => withMembers(type).filter((symbol) => hasInComment(symbol, TRACE)));

export async function prepareComments(api: Api, { settings, report }: Context): Promise<PreparedComments> {
  const links: PlacedLink[] = [];
  const xrefs = new Set<string>();
  const sources = new Map<string, Place | undefined>();
  const prose = createProseTrees(settings, {
    targetOf(link) {
      // An xref leads to the same place from everywhere, so it is checked once.
      const isRepeated = link.written.startsWith("xref:") && xrefs.has(link.written);
      xrefs.add(link.written);
      if (!isRepeated) links.push(link);
      return NOWHERE;
    },
    diagramOf(source, place) {
      if (!sources.has(source)) sources.set(source, place);
      return undefined;
    },
    onUndrawnFormula: (problem, place) => report(undrawnFormula(problem, place)),
  });
  for (const symbol of candidatesIn(api)) {
    const comment = api.docOf(symbol);
    for (const nodes of comment ? textsOf(comment).filter(hasEmbeds) : []) prose.block(nodes, NO_LINKS);
  }

  const diagrams = new Map<string, Element>();
  for (const [source, place] of sources) {
    const drawing = await drawDiagram(source, `comment-diagram-${diagrams.size + 1}-`, wordsOf(settings));
    if ("figure" in drawing) diagrams.set(source, drawing.figure);
    else report(undrawnDiagram(drawing.problem, place));
  }
  return { links, diagrams };
}

/** The shown symbols whose comments have a trace, or may inherit one from a hidden symbol. */
function candidatesIn(api: Api): ApiSymbol[] {
  const traced = new Set(api.types.flatMap(tracedIn));
  const hiddenNames = new Set([...traced].filter((symbol) => !api.shows(symbol)).map(({ name }) => name));
  const mayInherit = (symbol: DeclaredSymbol) =>
    hiddenNames.has(symbol.name) ||
    hasInComment(symbol, isMember(symbol) ? /<inheritdoc\s+cref|[@\\]copy/i : /<inheritdoc/i);
  const isCandidate = (symbol: DeclaredSymbol) => traced.has(symbol) || mayInherit(symbol);
  const candidates = hiddenNames.size > 0 ? api.types.flatMap(withMembers).filter(isCandidate) : traced;
  return [...api.namespaces, ...candidates].filter(api.shows);
}

function withMembers(type: TypeSymbol): DeclaredSymbol[] {
  return [type, ...type.members];
}

function hasInComment({ declarations }: DeclaredSymbol, pattern: RegExp): boolean {
  return declarations.some(({ comment }) => {
    if (!comment) return false;
    return pattern.test(comment.text) || comment.ofParameters?.some((each) => pattern.test(each.comment.text));
  });
}

function textsOf(comment: DocComment): (readonly DocNode[])[] {
  const { notices, summary, remarks, returns, value, params, typeParams, examples, exceptions, permissions } = comment;
  const lists = [examples, exceptions, permissions, comment.seeAlso];
  const texts = [notices, summary, remarks, returns, value, ...params.values(), ...typeParams.values(), ...lists];
  return texts.filter((nodes) => nodes !== undefined);
}
