// The controls that narrow search results by kind and by package.

import { element } from "../page.ts";
import { say } from "../words.ts";
import type { Entry, EntryName } from "./entries.ts";

/** Each choice lists the groups and the kinds of entry that it keeps. */
const KINDS = [
  ["types", ["type"]],
  ["classes", ["class"]],
  ["structs", ["struct"]],
  ["interfaces", ["interface"]],
  ["enums", ["enum"]],
  ["delegates", ["delegate"]],
  ["members", ["member"]],
  ["methods", ["method"]],
  ["properties", ["property", "indexer"]],
  ["fields", ["field", "enumMember"]],
  ["events", ["event"]],
  ["namespaces", ["namespace"]],
  ["packages", ["package"]],
  ["guides", ["guide"]],
] as const;

export interface Filters {
  element: HTMLElement;
  /** Whether an entry passes what is chosen now. */
  test(): (entry: Entry) => boolean;
  isNarrowed(): boolean;
}

export function createFilters(packageNames: ReadonlyMap<string, EntryName>): Filters {
  const packages = [...packageNames.keys()];
  const kind = choice(
    say("list.kind"),
    say("list.allKinds"),
    KINDS.map(([name]) => say(`search.only.${name}`)),
  );
  const inPackage = choice(say("list.package"), say("list.allPackages"), packages);
  return {
    element: element("div", { class: "search-filters" }, kind, packages.length > 1 ? inPackage : ""),
    test() {
      const keeps: readonly string[] | undefined = KINDS[kind.selectedIndex - 1]?.[1];
      const packageName = packageNames.get(packages[inPackage.selectedIndex - 1] ?? "");
      return (entry) =>
        (!keeps || keeps.includes(entry.kind) || keeps.includes(entry.group)) &&
        (!packageName || entry.packageName === packageName);
    },
    isNarrowed: () => kind.selectedIndex + inPackage.selectedIndex > 0,
  };
}

function choice(label: string, all: string, texts: readonly string[]): HTMLSelectElement {
  return element("select", { "aria-label": label }, ...[all, ...texts].map((text) => element("option", {}, text)));
}
