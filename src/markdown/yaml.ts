// Reads YAML with every scalar as a string, so that a title such as `1.10` or `No` stays as it was written.
import { parse, YAMLParseError } from "yaml";

export type ParsedYaml = { value: unknown } | { problem: string; line: number };

export function parseYaml(text: string): ParsedYaml {
  try {
    return { value: parse(text, { schema: "failsafe", uniqueKeys: false, logLevel: "error" }) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const line = error instanceof YAMLParseError ? error.linePos?.[0].line : undefined;
    return { problem: error.message.split(/ at line |\n/)[0] ?? "", line: line ?? 1 };
  }
}
