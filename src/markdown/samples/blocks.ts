// Finds the blocks of C# in a tree.
import type { Element, ElementContent, Parents } from "hast";
import { toString as textOf } from "hast-util-to-string";
import type { CodeSample } from "../../model/sample.ts";
import { codeIn, visitElements } from "../elements.ts";

/** What is known of a block besides its text. */
export type SampleFacts = Omit<CodeSample, "code">;

declare module "hast" {
  interface ElementData {
    /** On a `pre`. */
    sample?: SampleFacts;
  }
}

const CSHARP = /^(?:csharp|cs|c#|csx)$/i;

/** Whether the words after a fence's language turn the checks off. */
export function turnsChecksOff(options: string): boolean {
  return /(?:^|\s)check=(?:false|"false")(?!\S)/.test(options);
}

/** Undefined for anything but a block of C#. */
export function sampleIn(pre: Element): CodeSample | undefined {
  const block = codeIn(pre);
  return block && CSHARP.test(block.language ?? "") ? { code: textOf(block.code), ...pre.data?.sample } : undefined;
}

export function samplesIn(tree: Parents): { pre: Element; sample: CodeSample }[] {
  const found: { pre: Element; sample: CodeSample }[] = [];
  visitElements(tree, (pre) => {
    const sample = sampleIn(pre);
    if (sample) found.push({ pre, sample });
  });
  return found;
}

/** Gives the content that a sample is to have in place of `highlighted`. */
export type SampleFiller = (sample: CodeSample, highlighted: ElementContent[]) => ElementContent[];

/** The tree is left as it was, and what has no sample in it is shared with it. */
export function withSamplesFilled(nodes: readonly ElementContent[], fill: SampleFiller): readonly ElementContent[] {
  const filled = nodes.map((node) => (node.type === "element" ? filledElement(node, fill) : node));
  return filled.every((node, index) => node === nodes[index]) ? nodes : filled;
}

function filledElement(node: Element, fill: SampleFiller): Element {
  // Links do not nest.
  if (node.tagName === "a") return node;
  const sample = sampleIn(node);
  const code = codeIn(node)?.code;
  if (sample && code) {
    return { ...node, children: [{ ...code, children: fill(sample, code.children) }, ...node.children.slice(1)] };
  }
  const children = withSamplesFilled(node.children, fill);
  return children === node.children ? node : { ...node, children: [...children] };
}
