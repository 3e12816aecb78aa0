// Parses a config file's JSON, with comments and trailing commas, keeping where each value stands.

import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Place, UsageError } from "../diagnostics/diagnostic.ts";
import { placeFinder } from "../diagnostics/places.ts";

/** Undefined for a text with no value in it. */
export function parseJsonTree(file: string, text: string): { tree: Node; value: unknown } | undefined {
  const placeAt = placeFinder(text, { file });
  const nul = text.search(/(?<!\\)\\u0000/);
  if (nul >= 0) throw new UsageError("No setting can hold a null character.", "Remove it.", placeAt(nul));
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = errors;
    if (!error) return tree && { tree, value: getNodeValue(tree) };
    const words = printParseErrorCode(error.error).replace(/(?<=.)[A-Z]/g, " $&");
    throw new UsageError(`This is not JSON: ${words.toLowerCase()}.`, "Correct it.", placeAt(error.offset));
  } catch (error) {
    throw error instanceof RangeError ? new UsageError("This JSON nests too deeply.", "Correct it.", { file }) : error;
  }
}

/** Where a value is written: at its key, if it has one. */
export function placeOfNode(file: string, text: string, node: Node): Place {
  return placeFinder(text, { file })(node.parent?.type === "property" ? node.parent.offset : node.offset);
}
