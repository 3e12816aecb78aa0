// Fills `<code source region>` from the file that it names.
import { extname } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { replaceElements } from "../model/doc/nodes.ts";
import { isSet } from "../model/doc/text.ts";
import { cutSample, type Sample } from "../workspace/formats/samples.ts";
import type { CommentFiles } from "./files.ts";
import { commentRules } from "./rules.ts";

export function fillCodeSources(
  nodes: readonly DocNode[],
  files: CommentFiles,
  folders: readonly string[],
  report: Report,
): readonly DocNode[] {
  return replaceElements(nodes, (tag) => {
    const { source } = tag.attributes;
    if (tag.name !== "code" || !source) return undefined;
    const file = files.find(source, folders);
    const sample = sampleOf(tag, file, files);
    if (!sample) return undefined;
    if ("problem" in sample) {
      const message = `The file '${source}' ${sample.problem}.`;
      report({ rule: commentRules.brokenCodeSource, message, remedy: sample.remedy, place: tag.place });
      return undefined;
    }
    const attributes = { language: extname(source).slice(1), ...tag.attributes };
    const origin = file ? { file, lines: sample.lines } : undefined;
    // The line break tells the renderer that the first line's indent counts.
    return [{ ...tag, attributes, origin, children: [{ kind: "text", text: `\n${sample.code}` }] }];
  });
}

/** Undefined for a file that could not be read, which has been reported already. */
function sampleOf(tag: DocElement, file: string | undefined, files: CommentFiles): Sample | undefined {
  if (!file) {
    const remedy = "Give its path from this file's folder, or from the repository's root.";
    return { problem: "does not exist", remedy };
  }
  const { region, lines, removeregionmarkers } = tag.attributes;
  const keepsMarkers = removeregionmarkers === undefined ? undefined : !isSet(tag, "removeregionmarkers");
  const text = files.text(file, tag.place);
  return text === undefined ? undefined : cutSample(text, { region: region || undefined, lines, keepsMarkers });
}
