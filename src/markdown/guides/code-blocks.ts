// The options of a fenced code block: ```csharp source=../Samples.cs region=Slew highlight=2-3

import { basename } from "node:path";
import type { Code, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { SampleSelector } from "../../workspace/formats/samples.ts";
import { cutSample, type Sample } from "../../workspace/formats/samples.ts";
import { markdownRules } from "../rules.ts";
import type { GuideSources } from "./sources.ts";

const OPTION = /(?:^|\s)(source|region|lines|highlight|markers)=(?:"([^"]*)"|(\S+))/g;

const MISSING: Sample = { problem: "does not exist", remedy: "Give the sample's path from this file." };

/** Fills each block that names a source with its sample. One whose sample is broken keeps what was written in it. */
export function embedSamples(tree: Root, sources: GuideSources): void {
  visit(tree, "code", (node) => {
    const matches = [...`${node.lang ?? ""} ${node.meta ?? ""}`.matchAll(OPTION)];
    const options = new Map(matches.map(([, name, quoted, bare]) => [name, quoted ?? bare]));
    const highlight = options.get("highlight");
    if (highlight) node.data = { hProperties: { dataHighlight: highlight } };
    const source = options.get("source");
    // DocFX's snippets are rewritten with this.
    const keepsOtherKind = options.get("markers") === "others";
    const selector = { region: options.get("region"), lines: options.get("lines"), keepsOtherKind };
    if (source) embed(node, source, selector, sources);
  });
}

function embed(node: Code, source: string, selector: SampleSelector, sources: GuideSources): void {
  const file = sources.locate(source, node);
  if (!node.lang || node.lang.includes("=")) node.lang = basename(file).split(".").at(-1);
  const text = sources.read(file, node);
  if (text === undefined && !sources.isMissing(file)) return;

  const sample = text === undefined ? MISSING : cutSample(text, selector);
  if ("code" in sample) {
    node.value = sample.code;
    return;
  }
  const message = `The file '${source}' ${sample.problem}.`;
  sources.report({ rule: markdownRules.brokenSample, message, remedy: sample.remedy, place: sources.placeOf(node) });
}
