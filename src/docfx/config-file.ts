// Reads a docfx.json, or a file of metadata that it names, and warns at the place of a key in it.
import { findNodeAtLocation, getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import type { Settings } from "../config/settings.ts";
import { type Diagnostic, type Place, type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { readText } from "../workspace/read-text.ts";
import { docfxRules } from "./rules.ts";

/** The keys and indexes that lead to a value. */
export type KeyPath = (string | number)[];

export interface ConfigFile {
  value: unknown;
  /** `problem` completes a sentence that starts with the key. */
  warn(path: KeyPath, problem: string, remedy: string): void;
}

export function readConfigFile(file: string, settings: Settings, report: Report): ConfigFile {
  const problems: Diagnostic[] = [];
  const text = readText(file, settings, (problem) => problems.push(problem));
  if (text === undefined) throw new UsageError(problems[0]?.message ?? "", problems[0]?.remedy ?? "", { file });
  for (const problem of problems) report(problem);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const placeAt = (offset = 0): Place => {
    const before = text.slice(0, offset);
    return { file, line: before.split("\n").length, column: offset - before.lastIndexOf("\n") };
  };
  if (tree?.type !== "object" || errors.length > 0) {
    throw new UsageError("This is not a JSON object.", "Correct it.", placeAt(errors[0]?.offset));
  }
  // Several entries of `metadata` often repeat one setting.
  const said = new Set<string>();
  return {
    value: getNodeValue(tree),
    warn(path, problem, remedy) {
      const key = path.filter((step) => typeof step === "string").join(".");
      const message = `"${key}" ${problem}.`;
      if (said.has(message)) return;
      said.add(message);
      report({ rule: docfxRules.unsupportedSetting, message, remedy, place: placeAt(nearestNode(tree, path).offset) });
    },
  };
}

/** An index into what is not a list is passed over, as one value may stand for a list of one. */
function nearestNode(tree: Node, path: KeyPath): Node {
  const node = path.reduce((found, step) => findNodeAtLocation(found, [step]) ?? found, tree);
  return node.parent?.type === "property" ? node.parent : node;
}
