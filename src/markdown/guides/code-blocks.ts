// The options of a fenced code block: ```csharp source=../Samples.cs region=Slew highlight=2-3 check=false

import { basename } from "node:path";
import type { Root as Html } from "hast";
import type { Code, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { SampleOrigin } from "../../model/sample.ts";
import type { SampleSelector } from "../../workspace/formats/samples.ts";
import { cutSample, type Sample } from "../../workspace/formats/samples.ts";
import { markdownRules } from "../rules.ts";
import { type SampleFacts, samplesIn, turnsChecksOff } from "../samples/blocks.ts";
import type { GuideSources } from "./sources.ts";

const OPTION = /(?:^|\s)(source|region|lines|highlight|markers)=(?:"([^"]*)"|(\S+))/g;

const MISSING: Sample = { problem: "does not exist", remedy: "Give the sample's path from this file." };

/** By where each block starts, which is all that HTML parsing keeps of a node. */
export type BlockFacts = Map<string, SampleFacts>;

/** Fills each block that names a source with its sample. One whose sample is broken keeps what was written in it. */
export function embedSamples(tree: Root, sources: GuideSources): BlockFacts {
  const facts: BlockFacts = new Map();
  visit(tree, "code", (node) => {
    const written = `${node.lang ?? ""} ${node.meta ?? ""}`;
    const matches = [...written.matchAll(OPTION)];
    const options = new Map(matches.map(([, name, quoted, bare]) => [name, quoted ?? bare]));
    const highlight = options.get("highlight");
    if (highlight) node.data = { hProperties: { dataHighlight: highlight } };
    const source = options.get("source");
    // Only docfx/snippets.ts writes this option, to cut a region as DocFX does.
    const keepsOtherKind = options.get("markers") === "others";
    const selector = { region: options.get("region"), lines: options.get("lines"), keepsOtherKind };
    const origin = source ? embed(node, source, selector, sources) : undefined;
    if (node.position) facts.set(startOf(node), { origin, isUnchecked: turnsChecksOff(written) });
  });
  return facts;
}

/** Puts on each block of C# what `embedSamples` learned of it, and its place. */
export function markSamples(tree: Html, facts: BlockFacts, sources: GuideSources): void {
  for (const { pre } of samplesIn(tree)) {
    pre.data = { ...pre.data, sample: { ...facts.get(startOf(pre)), place: sources.placeOf(pre) } };
  }
}

function startOf({ position }: Pick<Code, "position">): string {
  return `${position?.start.line}:${position?.start.column}`;
}

function embed(node: Code, source: string, selector: SampleSelector, sources: GuideSources): SampleOrigin | undefined {
  const file = sources.locate(source, node);
  if (!node.lang || node.lang.includes("=")) node.lang = basename(file).split(".").at(-1);
  const text = sources.read(file, node);
  if (text === undefined && !sources.isMissing(file)) return undefined;

  const sample = text === undefined ? MISSING : cutSample(text, selector);
  if ("code" in sample) {
    node.value = sample.code;
    return { file, lines: sample.lines };
  }
  const message = `The file '${source}' ${sample.problem}.`;
  sources.report({ rule: markdownRules.brokenSample, message, remedy: sample.remedy, place: sources.placeOf(node) });
  return undefined;
}
