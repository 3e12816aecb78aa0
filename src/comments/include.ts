// Puts in a comment what its `<include file path>` tags select.
import { dirname } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { replaceElements } from "../model/doc/nodes.ts";
import type { CommentFiles } from "./files.ts";
import { isWithinLimits, tooLarge } from "./limits.ts";
import { commentRules } from "./rules.ts";
import type { Select } from "./select.ts";
import { respell } from "./spellings.ts";

const MAX_NESTING = 20;
const MAX_INCLUDES = 1000;

export interface IncludeContext {
  files: CommentFiles;
  select: Select;
  /** Where a file is looked for: the source file's folder, then the project's. */
  folders: readonly string[];
  report: Report;
}

export function expandIncludes(comment: readonly DocNode[], context: IncludeContext): readonly DocNode[] {
  let count = 0;

  /** `trail` is the includes that led here. */
  function expand(nodes: readonly DocNode[], trail: readonly DocElement[]): readonly DocNode[] {
    return replaceElements(nodes, (tag) => {
      if (tag.name !== "include") return undefined;
      count++;
      if (trail.includes(tag)) return broken(tag, context, "This <include> includes itself.", "Break the cycle.");
      if (trail.length < MAX_NESTING && count <= MAX_INCLUDES) {
        const included = expand(selectedBy(tag, context), [...trail, tag]);
        if (isWithinLimits(included)) return included;
      }
      context.report(tooLarge("include", (trail[0] ?? tag).place));
      return [];
    });
  }
  return expand(comment, []);
}

function selectedBy(tag: DocElement, context: IncludeContext): readonly DocNode[] {
  const { file, path } = tag.attributes;
  if (!file || !path) return broken(tag, context, "This <include> lacks 'file' or 'path'.", "Give it both.");

  const ownFolder = tag.place ? [dirname(tag.place.file)] : [];
  const found = context.files.find(file, [...ownFolder, ...context.folders]);
  if (!found) {
    const remedy = "Give its path from the source file's folder or from the project's.";
    return broken(tag, context, `The included file '${file}' does not exist.`, remedy);
  }
  const roots = context.files.xml(found, tag.place);
  if (!roots) return [];

  const selected = context.select(roots, path.trim());
  if (!selected) return broken(tag, context, `The path '${path}' cannot be evaluated as XPath.`, "Correct it.");
  if (selected.length > 0) return respell(selected);
  return broken(tag, context, `The path '${path}' selects nothing in '${file}'.`, "Correct it, or add the text.");
}

function broken({ place }: DocElement, { report }: IncludeContext, message: string, remedy: string): DocNode[] {
  report({ rule: commentRules.brokenInclude, message, remedy, place });
  return [];
}
