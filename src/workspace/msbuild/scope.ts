// What an expression can see where it is written.
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import type { Disk } from "./disk.ts";
import type { ItemSet } from "./item-set.ts";
import type { Properties } from "./properties.ts";

export interface Scope {
  /** The file that holds the expression. */
  file: string;
  /** The project's folder, which relative paths start from. */
  folder: string;
  properties: Properties;
  /** By their type in lower case. There are none until every property is known. */
  items?: Map<string, ItemSet>;
  /** The item whose metadata is being set. */
  item?: Item;
  disk: Disk;
  report: Report;
}

export interface Item {
  /** Unescaped. */
  identity: string;
  /** The identity as an absolute path. */
  path: string;
  /** Unescaped values, by their name in lower case. */
  metadata: Map<string, string>;
  /** The element that included it. */
  place?: Place;
}
