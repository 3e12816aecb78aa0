// Reads the text of a csdoc.json. It is data, with comments and trailing commas allowed, and never code.
import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Place, UsageError } from "../diagnostics/diagnostic.ts";
import type { Config } from "./schema.ts";
import { validateConfig } from "./validate.ts";

export function parseConfigFile(file: string, text: string): Config {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const words = printParseErrorCode(error.error).replace(/(?<=.)[A-Z]/g, " $&");
    throw new UsageError(`This is not JSON: ${words.toLowerCase()}.`, "Correct it.", placeAt(file, text, error.offset));
  }
  if (!tree) return {};

  const result = validateConfig(getNodeValue(tree));
  if ("config" in result) return result.config;
  const { path, problem, remedy } = result.fault;
  const node = findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)) ?? tree;
  const offset = node.parent?.type === "property" ? node.parent.offset : node.offset;
  const subject = path.length === 0 ? "The config" : `"${path.join(".")}"`;
  throw new UsageError(`${subject} ${problem}.`, remedy, placeAt(file, text, offset));
}

function placeAt(file: string, text: string, offset: number): Place {
  const before = text.slice(0, offset);
  return { file, line: before.split("\n").length, column: offset - before.lastIndexOf("\n") };
}
