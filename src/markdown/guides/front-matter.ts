// The YAML between `---` lines at the top of a guide. Keys that csdoc does not know belong to other tools.

import type { Root } from "mdast";
import { textFieldOf } from "../../workspace/formats/json.ts";
import { markdownRules } from "../rules.ts";
import { parseYaml } from "../yaml.ts";
import type { GuideSources } from "./sources.ts";

export interface FrontMatter {
  title?: string;
  description?: string;
  order?: number;
  uid?: string;
  redirectUrl?: string;
}

export function readFrontMatter(tree: Root, sources: GuideSources): FrontMatter {
  const [node] = tree.children;
  if (node?.type !== "yaml") return {};
  const warn = (message: string, line: number) =>
    sources.report({
      rule: markdownRules.invalidFrontMatter,
      message,
      remedy: "Correct it; until then it does not apply.",
      place: { file: sources.placeOf(node).file, line },
    });

  const parsed = parseYaml(node.value);
  if ("problem" in parsed) {
    warn(`The front matter is not YAML: ${parsed.problem}.`, parsed.line + 1);
    return {};
  }
  const textAt = (key: string) => textFieldOf(parsed.value, key);
  const order = Number(textAt("order"));
  if (textAt("order") !== undefined && Number.isNaN(order)) warn("The front matter's order is not a number.", 1);
  return {
    title: textAt("title"),
    description: textAt("description"),
    order: Number.isNaN(order) ? undefined : order,
    uid: textAt("uid"),
    redirectUrl: textAt("redirect_url"),
  };
}
