// Packages' READMEs. They are read and checked as guides are, and shown inside their packages' pages.
import type { ElementContent } from "hast";
import type { Destinations } from "../links/destinations.ts";
import type { Guide, Guides } from "./guide.ts";
import type { GuideCache } from "./parse-guide.ts";
import { type GuidePlan, PACKAGES_FOLDER } from "./plan.ts";
import { rendererOf } from "./render-guide.ts";

export async function readReadmes(
  plan: GuidePlan,
  guides: readonly Guide[],
  destinations: Destinations,
  cache: GuideCache,
): Promise<Guides["readmes"]> {
  async function contentOf(file: string): Promise<Guide["content"] | undefined> {
    // One that is also a guide has been checked already.
    const guide = guides.find((each) => each.file === file);
    if (guide) return guide.content;
    const { readGuide } = await import("./parse-guide.ts");
    const parsed = await readGuide(file, plan, destinations, cache);
    return (
      parsed && rendererOf({ path: `${PACKAGES_FOLDER}/readme.html`, title: "", parsed }, [], destinations).content
    );
  }

  const readmes = new Map<string, Guide["content"]>();
  for (const file of new Set(plan.readmes)) {
    const content = await contentOf(file);
    if (content) readmes.set(file, (links) => content(links).map(demoted));
  }
  return readmes;
}

/** The page has a title of its own, and a second-level heading above the README. */
function demoted(node: ElementContent): ElementContent {
  if (node.type !== "element") return node;
  const depth = Number(/^h([1-5])$/.exec(node.tagName)?.[1]);
  const tagName = depth ? `h${Math.max(3, depth + 1)}` : node.tagName;
  return { ...node, tagName, children: node.children.map(demoted) };
}
