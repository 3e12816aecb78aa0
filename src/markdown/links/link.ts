// A link as it was written, and where it leads in terms that hold from any page.
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { ApiSymbol } from "../../model/symbols.ts";

export interface WrittenLink {
  written: string;
  /** The page shows it, as a picture or a video, and does not lead to it. */
  isEmbedded?: boolean;
}

export interface PlacedLink extends WrittenLink {
  /** Its path starts from this file. */
  place: Place;
}

export type Target = Destination & {
  /** The text for a link that has none of its own. */
  label?: string;
};

type Destination =
  | { kind: "url"; url: string }
  /** A page or a copied file of this site. */
  | { kind: "path"; path: string; anchor?: string }
  | { kind: "symbol"; symbol: ApiSymbol }
  /** The list of namespaces: of the reference in a folder, or else of the first. */
  | { kind: "reference"; folder?: string }
  /** A file of the repository, on its git host. */
  | { kind: "source"; file: string; line?: number }
  | { kind: "nowhere" };
