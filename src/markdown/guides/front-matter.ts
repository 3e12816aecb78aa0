// The YAML between `---` lines at the top of a guide. Keys that csdoc does not know belong to other tools.

import type { Root } from "mdast";
import { languageTagOf } from "../../wording/language.ts";
import { fieldOf, stringsOf, textFieldOf } from "../../workspace/formats/json.ts";
import { markdownRules } from "../rules.ts";
import { parseYaml } from "../yaml.ts";
import type { GuideSources } from "./sources.ts";

export interface FrontMatter {
  title?: string;
  /** Its name in the sidebar, where that is not its title. */
  label?: string;
  description?: string;
  /** Its language, where that is not the site's. */
  lang?: string;
  order?: number;
  uid?: string;
  redirectUrl?: string;
  /** All of it, for another tool's keys. */
  values?: unknown;
  /** What another generator would serve it as. */
  urls?: string[];
  /** These redirect to it. */
  formerUrls?: string[];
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
  const textAt = (...keys: string[]) => keys.map((key) => textFieldOf(parsed.value, key)).find(Boolean);
  const textsAt = (...keys: string[]) => keys.flatMap((key) => stringsOf(fieldOf(parsed.value, key))).filter(Boolean);
  const fromRoot = (url: string) => (URL.canParse(url) || /^[./]/.test(url) ? url : `/${url}`);
  // Beside csdoc's own keys stand those of Docusaurus, VuePress, Jekyll and its theme Just the Docs.
  const order = Number(textAt("order", "sidebar_position", "nav_order"));
  if (textAt("order") !== undefined && Number.isNaN(order)) warn("The front matter's order is not a number.", 1);
  const lang = languageTagOf(textAt("lang") ?? "");
  if (textAt("lang") && !lang) warn("The front matter's lang is not a language tag, such as de or pt-BR.", 1);
  return {
    lang,
    title: textAt("title"),
    label: textAt("sidebar_label"),
    description: textAt("description"),
    order: Number.isNaN(order) ? undefined : order,
    uid: textAt("uid"),
    redirectUrl: textAt("redirect_url") ?? textsAt("redirectTo", "redirect_to").map(fromRoot)[0],
    values: parsed.value,
    urls: [...textsAt("slug", "id"), ...textsAt("permalink").map(fromRoot)],
    formerUrls: textsAt("redirectFrom", "redirect_from").map(fromRoot),
  };
}
