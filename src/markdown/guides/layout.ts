// What an author has said of the guides' menus.
import type { Place } from "../../diagnostics/diagnostic.ts";

export interface PlannedItem {
  /** Without one, it is called what it leads to. */
  title?: string;
  /** Written as a link in a guide would be. */
  href?: string;
  place: Place;
  isReference?: boolean;
  /** The folder of that reference, where there are several. */
  folder?: string;
  children: PlannedItem[];
}

/** A folder's name and place in the sidebar. */
export interface FolderLabel {
  title?: string;
  order?: number;
}
