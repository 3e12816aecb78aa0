// The controls that narrow a long list of types or namespaces by name, kind and package. The list may be a tree.
import { audience, levelOf, onAudienceChange } from "./audience.ts";
import { isMatchFor, openWhileFiltering } from "./member-filter.ts";
import { element } from "./page.ts";
import { type Name, parseName } from "./search/names.ts";
import { say } from "./words.ts";

const ITEMS = ".overview > div, .tree > li, .type-index > li";
const SECTIONS = ".group, .fold";

interface Item {
  element: Element;
  name: Name;
  /** The heading of its group. */
  kind: string;
  package: string;
}

export function startListFilter(): void {
  const input = document.querySelector<HTMLInputElement>("#csdoc-list-filter");
  const list = input?.closest(".listing");
  const status = list?.querySelector(".list-filter output");
  if (!input || !list || !status) return;

  const kinds = choice(say("list.kind"), say("list.allKinds"), textsOf(list, ".group > h2"));
  const packages = choice(say("list.package"), say("list.allPackages"), textsOf(list, ".in-package").sort());
  status.before(...[kinds, packages].filter((select) => select.length > 2));
  let items: Item[] | undefined;

  const update = () => {
    const query = input.value.trim();
    const isNarrowed = query !== "" || kinds.value !== "" || packages.value !== "";
    if (isNarrowed) items ??= itemsIn(list);
    if (!items) return;
    const wanted = parseName(query);
    const found = items.filter(
      (item) =>
        (query === "" || isMatchFor(wanted, item.name)) &&
        [item.kind, ""].includes(kinds.value) &&
        [item.package, ""].includes(packages.value) &&
        levelOf(item.element) <= audience(),
    );
    showOnly(found, list, isNarrowed);
    list.classList.toggle("filtering", isNarrowed);
    status.replaceChildren(isNarrowed ? say("list.found", { count: found.length }) : "");
  };

  status.parentElement?.addEventListener("input", update);
  onAudienceChange(update);
  update();
}

function choice(label: string, all: string, values: string[]): HTMLSelectElement {
  const options = values.map((value) => element("option", { value }, value));
  return element("select", { "aria-label": label }, element("option", { value: "" }, all), ...options);
}

function textsOf(list: Element, selector: string): string[] {
  return [...new Set([...list.querySelectorAll(selector)].map((each) => each.textContent ?? ""))];
}

function itemsIn(list: Element): Item[] {
  return [...list.querySelectorAll(ITEMS)].map((item) => ({
    element: item,
    name: parseName((item.querySelector(":scope > dt b") ?? item.firstElementChild)?.textContent ?? ""),
    kind: item.closest(".group")?.firstElementChild?.textContent ?? "",
    package: item.querySelector(":scope > dd > .in-package")?.textContent ?? "",
  }));
}

/** What holds a match stays too: its section, and in a tree its bases. */
function showOnly(found: readonly Item[], list: Element, isNarrowed: boolean): void {
  const kept = new Set<Element>();
  for (const item of found) {
    for (let outer: Element | null = item.element; outer && !kept.has(outer); outer = outer.parentElement) {
      kept.add(outer);
    }
  }
  for (const each of list.querySelectorAll(`${ITEMS}, ${SECTIONS}, .tree details`)) {
    each.classList.toggle("filtered", isNarrowed && !kept.has(each));
    if (each instanceof HTMLDetailsElement) openWhileFiltering(each, isNarrowed);
  }
}

/** Empties the controls if they hide an element. */
export function unfilterList(target: Element): void {
  const tools = target.closest(".filtered") && document.querySelector(".list-filter");
  if (!tools) return;
  for (const control of tools.querySelectorAll<HTMLInputElement | HTMLSelectElement>("input, select")) {
    control.value = "";
  }
  tools.dispatchEvent(new Event("input"));
}
