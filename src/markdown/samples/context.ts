// Tells where each block of C# stands in its guide.
import type { ElementContent } from "hast";
import type { CodeSample } from "../../model/sample.ts";
import { attributeOf, headingDepth, visitElements, wordsOf } from "../elements.ts";
import { sampleIn } from "./blocks.ts";

export interface SampleInContext {
  sample: CodeSample;
  /** The id of the heading above it. */
  anchor?: string;
  /** The paragraphs since the last block or heading, and that heading if no block is between. One is on each line. */
  lead: string;
}

export function samplesInContext(children: ElementContent[]): SampleInContext[] {
  const found: SampleInContext[] = [];
  let anchor: string | undefined;
  let lead: ElementContent[] = [];
  visitElements({ type: "root", children }, (node) => {
    if (node.tagName === "p") lead.push(node);
    if (headingDepth(node)) [anchor, lead] = [attributeOf(node, "id"), [node]];
    const sample = sampleIn(node);
    if (sample) found.push({ sample, anchor, lead: lead.map(wordsOf).join("\n") });
    if (node.tagName === "pre") lead = [];
  });
  return found;
}
