// The controls that narrow search results by kind and by package.
import { element } from "../page.ts";
import type { Entry } from "./entries.ts";

/** Each choice lists the groups and the kinds of entry that it keeps. */
const KINDS: [text: string, keeps: string[]][] = [
  ["Types", ["type"]],
  ["Classes", ["class"]],
  ["Structs", ["struct"]],
  ["Interfaces", ["interface"]],
  ["Enums", ["enum"]],
  ["Delegates", ["delegate"]],
  ["Members", ["member"]],
  ["Methods", ["method"]],
  ["Properties", ["property", "indexer"]],
  ["Fields", ["field", "enumMember"]],
  ["Events", ["event"]],
  ["Namespaces", ["namespace"]],
  ["Guides", ["guide"]],
];

export interface Filters {
  element: HTMLElement;
  /** Whether an entry passes what is chosen now. */
  test(): (entry: Entry) => boolean;
  isNarrowed(): boolean;
}

export function createFilters(packages: readonly string[]): Filters {
  const kind = choice(
    "Kind",
    "All kinds",
    KINDS.map(([text]) => text),
  );
  const inPackage = choice("Package", "All packages", packages);
  return {
    element: element("div", { class: "search-filters" }, kind, packages.length > 1 ? inPackage : ""),
    test() {
      const keeps = KINDS[kind.selectedIndex - 1]?.[1];
      const packageIndex = inPackage.selectedIndex - 1;
      return (entry) =>
        (!keeps || keeps.includes(entry.kind) || keeps.includes(entry.group)) &&
        (packageIndex < 0 || entry.packageIndex === packageIndex);
    },
    isNarrowed: () => kind.selectedIndex + inPackage.selectedIndex > 0,
  };
}

function choice(label: string, all: string, texts: readonly string[]): HTMLSelectElement {
  return element("select", { "aria-label": label }, ...[all, ...texts].map((text) => element("option", {}, text)));
}
