// Cuts an overwrite file into its sections: a YAML header with a `uid`, and the Markdown that follows it.
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import { parseYaml } from "../../markdown/yaml.ts";
import { docfxRules } from "../rules.ts";
import { textAt } from "../values.ts";

const HEADER = /^---[ \t]*\n((?:(?!---).*\n)*?uid[ \t]*:.*\n(?:(?!---).*\n)*)---[ \t]*$/gm;

/** What stands in a header's values for `*content`, which YAML would take for an alias. */
export const CONTENT = "\u{e000}content";

export interface OverwriteSection {
  uid: string;
  header: unknown;
  /** After as many blank lines as there are lines above it, so that its positions are the file's. */
  body: string;
  /** Whether the header says which property the body fills. */
  placesBody: boolean;
  place: Place;
}

export function overwriteSections(file: string, text: string, report: Report): OverwriteSection[] {
  const headers = [...text.matchAll(HEADER)];
  let line = 1;
  return headers.flatMap((match, index) => {
    const [whole, yaml = ""] = match;
    line += lineBreaksIn(text.slice(headers[index - 1]?.index ?? 0, match.index));
    const marked = yaml.replace(/(?<=[:[-] *)\*content\b/g, `"${CONTENT}"`);
    const parsed = parseYaml(marked);
    if ("problem" in parsed) {
      const message = `This header is not YAML: ${parsed.problem}.`;
      const place = { file, line: line + parsed.line };
      report({ rule: docfxRules.invalidFile, message, remedy: "Correct it; until then it does not apply.", place });
      return [];
    }
    const body =
      "\n".repeat(line - 1 + lineBreaksIn(whole)) + text.slice(match.index + whole.length, headers[index + 1]?.index);
    const uid = textAt(parsed.value, "uid") ?? "";
    return { uid, header: parsed.value, body, placesBody: marked !== yaml, place: { file, line: line + 1 } };
  });
}

function lineBreaksIn(text: string): number {
  return text.split("\n").length - 1;
}
