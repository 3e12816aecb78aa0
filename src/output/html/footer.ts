// The footer's Markdown as HTML.

import type { Root } from "hast";
import { visit } from "unist-util-visit";
import { memoize } from "../../caching/memoize.ts";
import type { Settings } from "../../config/settings.ts";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { nestsTooDeeply } from "../../markdown/limits.ts";
import { REMOTE_PICTURE } from "../../markdown/links/render-links.ts";
import { markdownParser, parseRawHtml, sanitize, toHast, toHtml } from "../../markdown/processor.ts";

/** Gives the footer for a page by its URL of the site's root, which the footer's relative links start from. */
export async function loadFooter(settings: Settings): Promise<(root: string) => string> {
  const tree = await parseFooter(settings);
  return memoize((root: string) => toHtml(rooted(tree, root, settings)));
}

async function parseFooter(settings: Settings): Promise<Root> {
  const { footer = "", configFile } = settings;
  try {
    if (!nestsTooDeeply(footer)) return sanitize(await parseRawHtml(toHast(markdownParser.parse(footer))), settings);
  } catch (error) {
    // HTML can nest too, and then the stack runs out.
    if (!(error instanceof RangeError)) throw error;
  }
  throw new UsageError('"footer" nests too deeply.', "Flatten it.", configFile ? { file: configFile } : undefined);
}

function rooted(tree: Root, root: string, { trustHtml, remoteImages }: Settings): Root {
  const copy = structuredClone(tree);
  visit(copy, "element", ({ tagName, properties }) => {
    const isShown = remoteImages && (trustHtml || tagName === "img");
    for (const name of ["href", "src", "srcSet", "poster"]) {
      const url = properties[name]?.toString();
      if (url === undefined) continue;
      if (!URL.canParse(url) && !/^[/\\#]/.test(url)) properties[name] = root + url;
      else if (isShown && tagName === "img") Object.assign(properties, REMOTE_PICTURE);
      // The picture's alternative text shows instead.
      else if (name !== "href" && !isShown) properties[name] = undefined;
    }
  });
  return copy;
}
