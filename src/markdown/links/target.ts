// Where a link leads, in terms that hold from any page.
import type { ApiSymbol } from "../../model/symbols.ts";
import type { Links } from "../guides/guide.ts";

export type Target = Destination & {
  /** The text for a link that has none of its own. */
  label?: string;
};

type Destination =
  | { kind: "url"; url: string }
  /** A page or a copied file of this site. */
  | { kind: "path"; path: string; anchor?: string }
  | { kind: "symbol"; symbol: ApiSymbol }
  /** The list of namespaces. */
  | { kind: "reference" }
  /** A file of the repository, on its git host. */
  | { kind: "source"; file: string; line?: number }
  | { kind: "nowhere" };

export function urlOf(target: Target, links: Links): string | undefined {
  switch (target.kind) {
    case "url":
      return target.url;
    case "path":
      return links.toPath(target.path) + (target.anchor ? `#${encodeURIComponent(target.anchor)}` : "");
    case "symbol":
      return links.toSymbol(target.symbol);
    case "reference":
      return links.toReference();
    case "source":
      return links.toSource(target.file, target.line);
    case "nowhere":
      return undefined;
  }
}

/** Text that is not valid percent-encoding is taken as it stands. */
export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
