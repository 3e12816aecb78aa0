// Reads the text of a csdoc.json. It is data, with comments and trailing commas allowed, and never code.

import { findNodeAtLocation } from "jsonc-parser";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { parseJsonTree, placeOfNode } from "./json-tree.ts";
import type { Config } from "./schema.ts";
import { validateConfig } from "./validate.ts";

export function parseConfigFile(file: string, text: string): Config {
  const json = parseJsonTree(file, text);
  if (!json) return {};

  const { tree, value } = json;
  const result = validateConfig(value);
  if ("config" in result) return result.config;
  const { path, problem, remedy } = result.fault;
  const node = findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)) ?? tree;
  const subject = path.length === 0 ? "The config" : `"${path.join(".")}"`;
  throw new UsageError(`${subject} ${problem}.`, remedy, placeOfNode(file, text, node));
}
