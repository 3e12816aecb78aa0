// The URLs of links' targets.
import type { Links } from "../guides/guide.ts";
import type { Target } from "./link.ts";

export type { Target };

export const NOWHERE: Target = { kind: "nowhere" };

export function urlOf(target: Target, links: Links): string | undefined {
  switch (target.kind) {
    case "url":
      return target.url;
    case "path":
      return links.toPath(target.path) + (target.anchor ? `#${encodeURIComponent(target.anchor)}` : "");
    case "symbol":
      return links.toSymbol(target.symbol);
    case "reference":
      return links.toReference(target.folder);
    case "source":
      return links.toSource(target.file, target.line);
    case "nowhere":
      return undefined;
  }
}

/** Both decoded. A query is dropped, as a static site has no use for it. */
export function pathAndAnchorOf(url: string): { path: string; anchor: string } {
  const [, path = "", anchor = ""] = (/^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? []).map(decodeUrl);
  return { path, anchor };
}

/** Text that is not valid percent-encoding is taken as it stands. */
export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
