// Reads a docfx.json, or a file of metadata that it names, and warns at the place of a key in it.

import { findNodeAtLocation, type Node } from "jsonc-parser";
import { parseJsonTree, placeOfNode } from "../config/json-tree.ts";
import { type Report, UsageError } from "../diagnostics/diagnostic.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { docfxRules } from "./rules.ts";

/** The keys and indexes that lead to a value. */
export type KeyPath = (string | number)[];

export interface ConfigFile {
  value: unknown;
  /** `problem` completes a sentence that starts with the key. */
  warn(path: KeyPath, problem: string, remedy: string): void;
}

export function readConfigFile(file: string, reader: Reader, report: Report): ConfigFile {
  const { text, json } = readJson(file, reader, report);
  if (json?.tree.type !== "object") throw new UsageError("This is not a JSON object.", "Correct it.", { file });
  const { tree, value } = json;
  // Several entries of `metadata` often repeat one setting.
  const said = new Set<string>();
  return {
    value,
    warn(path, problem, remedy) {
      const key = path.filter((step) => typeof step === "string").join(".");
      const message = `"${key}" ${problem}.`;
      if (said.has(message)) return;
      said.add(message);
      const place = placeOfNode(file, text, nearestNode(tree, path));
      report({ rule: docfxRules.unsupportedSetting, message, remedy, place });
    },
  };
}

/** A file in a code page may not parse until it is read so, and then the error says that too. */
function readJson(file: string, reader: Reader, report: Report) {
  let decoding: string | undefined;
  const text = reader.requireText(file, (problem) => {
    decoding = `${problem.message} Name its code page with --encoding.`;
    report(problem);
  });
  try {
    return { text, json: parseJsonTree(file, text) };
  } catch (error) {
    if (decoding && error instanceof UsageError) error.message += ` ${decoding}`;
    throw error;
  }
}

/** An index into what is not a list is passed over, as one value may stand for a list of one. */
function nearestNode(tree: Node, path: KeyPath): Node {
  return path.reduce((found, step) => findNodeAtLocation(found, [step]) ?? found, tree);
}
