// Reads YAML with every scalar as a string, so that a title such as `1.10` or `No` stays as it was written.
import { parse, YAMLParseError } from "yaml";

const MAX_DEPTH = 100;

export type ParsedYaml = { value: unknown } | { problem: string; line: number };

export function parseYaml(text: string): ParsedYaml {
  try {
    const value: unknown = parse(text, { schema: "failsafe", uniqueKeys: false, logLevel: "error" });
    if (!isDeeperThan(MAX_DEPTH, value)) return { value };
    return { problem: `it nests more than ${MAX_DEPTH} deep, or an alias holds itself`, line: 1 };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const line = error instanceof YAMLParseError ? error.linePos?.[0].line : undefined;
    return { problem: error.message.split(/ at line |\n/)[0] ?? "", line: line ?? 1 };
  }
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(depth - 1, child));
}
