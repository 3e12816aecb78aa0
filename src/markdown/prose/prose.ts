// Renders the prose of doc comments as safe HTML.
import type { Settings } from "../../config/settings.ts";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import type { Links } from "../guides/guide.ts";

export interface Prose {
  block(nodes: readonly DocNode[], links: Links): string;
  /** The first paragraph, without its `<p>`. */
  inline(nodes: readonly DocNode[], links: Links): string;
  /** The link to the target of an `exception`, `permission` or `seealso`. */
  reference(element: DocElement, links: Links): string;
}

/** The Markdown parser and the highlighter load here, and so not in a run that renders nothing. */
export async function loadProse(settings: Pick<Settings, "trustHtml">): Promise<Prose> {
  const { createProse } = await import("./render.ts");
  return createProse(settings);
}
