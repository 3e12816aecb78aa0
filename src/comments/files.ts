// Finds and reads the files that comments name.

import type { Place, Report } from "../diagnostics/diagnostic.ts";
import type { DocNode } from "../model/doc/comment.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { parseXml } from "./parse-xml.ts";

export interface CommentFiles {
  /** Every path that was tried, found or not: a file that appears at one changes a comment. */
  tried: ReadonlySet<string>;
  /** The first that exists. A path that only ever leads out of the repository is given too, for `text` to refuse. */
  find(written: string, folders: readonly string[]): string | undefined;
  text(file: string, place: Place | undefined): string | undefined;
  xml(file: string, place: Place | undefined): readonly DocNode[] | undefined;
}

export function createCommentFiles(reader: Reader, report: Report): CommentFiles {
  const tried = new Set<string>();
  const found = new Map<string, string | undefined>();
  const texts = new Map<string, string | undefined>();
  const trees = new Map<string, readonly DocNode[]>();

  function search(written: string, folders: readonly string[]): string | undefined {
    const refused: string[] = [];
    for (const folder of folders) {
      const path = reader.locate(folder, written);
      if (!reader.isReadable(path)) {
        refused.push(path);
        continue;
      }
      tried.add(path);
      if (reader.exists(path)) return path;
    }
    return refused.length === folders.length ? refused[0] : undefined;
  }

  function find(written: string, folders: readonly string[]): string | undefined {
    const key = [written, ...folders].join("\n");
    if (!found.has(key)) found.set(key, search(written, folders));
    return found.get(key);
  }

  function text(file: string, place: Place | undefined): string | undefined {
    if (!texts.has(file)) texts.set(file, reader.text(file, report, place));
    return texts.get(file);
  }

  function xml(file: string, place: Place | undefined): readonly DocNode[] | undefined {
    const source = text(file, place);
    if (source === undefined || trees.has(file)) return trees.get(file);
    const { nodes, problem } = parseXml(source, { file });
    if (problem) report(problem);
    trees.set(file, nodes);
    return nodes;
  }
  return { tried, find, text, xml };
}
