// What an expression can see where it is written.
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { Disk } from "./disk.ts";
import type { Item, ItemSet } from "./item-set.ts";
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
