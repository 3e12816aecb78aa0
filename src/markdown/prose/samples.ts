// The blocks of C# in comments.
import type { Api } from "../../model/api.ts";
import type { Declaration } from "../../model/symbols.ts";
import { cachedOnType } from "../../model/type-cache.ts";
import { type SampleFiller, withSamplesFilled } from "../samples/blocks.ts";
import { fragment, type Markup } from "./markup.ts";
import { withoutMarks } from "./slots.ts";

/** A comment whose text has none of these has no sample. */
const TRACE = /<(?:code|example|pre|include|token)|```|~~~|[@\\](?:code|include|snippet)/i;

export function mayHaveSample({ comment }: Declaration): boolean {
  return comment !== undefined && TRACE.test(comment.text);
}

const typeMayHaveSamples = cachedOnType((type) =>
  [type, ...type.members].some(({ declarations }) => declarations.some(mayHaveSample)),
);

export function commentsMayHaveSamples({ types, namespaces }: Api): boolean {
  return (
    types.some(typeMayHaveSamples) ||
    namespaces.some(({ commented }) => commented?.some(({ declaration }) => mayHaveSample(declaration)))
  );
}

/** A sample with slots has its author's own links in it, and is left as it is. */
export function fillSamples(content: Markup, fill: SampleFiller): Markup {
  const fillWhole: SampleFiller = (sample, highlighted) =>
    sample.code === withoutMarks(sample.code) ? fill(sample, highlighted) : highlighted;
  return content.map((node) => {
    if (typeof node === "string") return node;
    if (node.kind === "element") return { ...node, children: fillSamples(node.children, fill) };
    return fragment(
      withSamplesFilled(node.nodes, fillWhole),
      node.slots.map((slot) => fillSamples(slot, fill)),
    );
  });
}
