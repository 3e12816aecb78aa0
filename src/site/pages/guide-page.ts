// The page of a guide.

import type { Guide } from "../../markdown/guides/guide.ts";
import type { PageContext } from "../context.ts";
import { guideEditUrl } from "../links/repository-links.ts";
import type { GuideView, OutlineItem } from "../view.ts";
import { neighboursOf } from "./guide-trees.ts";

export function guideView(guide: Guide, page: PageContext): GuideView {
  return {
    title: guide.title,
    description: guide.description,
    breadcrumbs: [],
    outline: guide.presentation?.hidesOutline ? [] : outlineOf(guide),
    presentation: guide.presentation,
    editUrl: guide.presentation?.hidesEditLink ? undefined : guideEditUrl(guide.file, page),
    body: guide.render(page.links),
    neighbours: guide.presentation?.layout ? undefined : neighboursOf(page),
  };
}

/** The second-level headings, with the third-level ones under them. */
function outlineOf(guide: Guide): OutlineItem[] {
  const outline: OutlineItem[] = [];
  for (const { id, depth, title } of guide.sections) {
    if (id === undefined || (depth !== 2 && depth !== 3)) continue;
    const item = { text: title, href: `#${encodeURIComponent(id)}` };
    const siblings = depth === 3 ? outline.at(-1)?.children : undefined;
    if (siblings) siblings.push(item);
    else outline.push(depth === 2 ? { ...item, children: [] } : item);
  }
  return outline;
}
