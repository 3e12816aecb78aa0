// Lists the samples of guides and comments, each with the way from an offset in its code to where that is written.
import type { Settings } from "../../config/settings.ts";
import type { Place } from "../../diagnostics/diagnostic.ts";
import { createProseTrees, NO_LINKS } from "../../markdown/prose/prose.ts";
import { fillSamples, mayHaveSample } from "../../markdown/prose/samples.ts";
import type { Api } from "../../model/api.ts";
import type { DocNode } from "../../model/doc/comment.ts";
import type { CodeSample } from "../../model/sample.ts";
import type { Declaration, DeclaredSymbol } from "../../model/symbols.ts";

export interface PlacedSample extends CodeSample {
  /** Where it stands in the comment of a type or member. */
  owner?: DeclaredSymbol;
  declaration?: Declaration;
}

/** Each is listed where it is written, and not again where it is inherited. */
export function samplesInComments(api: Api, settings: Settings): PlacedSample[] {
  const found: PlacedSample[] = [];
  // Laying a comment out is what tells a block from code in a sentence, and finds Markdown's fences.
  const prose = createProseTrees(settings);
  function collect(nodes: readonly DocNode[], where: Omit<PlacedSample, "code">): void {
    fillSamples(prose.block(nodes, NO_LINKS), (sample, highlighted) => {
      found.push({ ...sample, ...where });
      return highlighted;
    });
  }

  for (const namespace of api.namespaces.filter(api.shows)) {
    const { summary = [], remarks = [], examples = [] } = api.docOf(namespace) ?? {};
    const declaration = [
      ...(namespace.commented ?? []).map((each) => each.declaration),
      ...namespace.types.filter(({ name }) => name === "NamespaceDoc").flatMap((type) => type.declarations),
    ].find(mayHaveSample);
    if (!declaration) continue;
    for (const nodes of [summary, remarks, ...examples.map(({ children }) => children)]) {
      collect(nodes, { declaration });
    }
  }
  for (const owner of api.types.flatMap((type) => [type, ...type.members])) {
    const declarations = owner.declarations.filter(mayHaveSample);
    if (declarations.length === 0 || !api.shows(owner)) continue;
    for (const declaration of declarations) {
      for (const section of api.writtenAt(owner, declaration)) collect(section.children, { owner, declaration });
    }
  }
  return found;
}

export function placeIn({ code, origin, place, declaration }: PlacedSample, offset: number): Place | undefined {
  const linesBefore = code.slice(0, offset).split("\n").length - 1;
  if (origin) return { file: origin.file, line: origin.lines[linesBefore] };
  if (declaration) return placeInComment(code.split("\n")[linesBefore] ?? "", declaration);
  // The code starts on the line after the fence.
  return place?.line ? { file: place.file, line: place.line + 1 + linesBefore } : place;
}

/** A sample that was included from elsewhere has the place of the declaration. */
function placeInComment(line: string, { comment, place }: Declaration): Place {
  const index = comment?.text.split("\n").findIndex((each) => wordsIn(each).includes(wordsIn(line))) ?? -1;
  return comment && index >= 0 ? { file: place.file, line: comment.line + index } : place;
}

/** What is the same in a line of XML and in its text. */
function wordsIn(line: string): string {
  return line.replace(/&#?\w+;|[^\p{L}\p{N}.(),=]/gu, "");
}
