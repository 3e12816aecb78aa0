// The API's sidebar: namespaces that unfold to those inside them and to their types, alone or under their packages.
// Only what is unfolded is ever put in the page.
import { groupBy } from "../../src/collections/group.ts";
import { ACCESS_LEVELS } from "../../src/model/access.ts";
import {
  type SidebarData,
  type SidebarNamespace,
  type SidebarPackage,
  type SidebarType,
  usualTypeUrl,
  usualUrl,
} from "../../src/site/browser/format.ts";
import { makeBranch, sidebarLink } from "./branches.ts";
import { recall, remember } from "./choices.ts";
import { element, pageUrl } from "./page.ts";
import { say } from "./words.ts";

/** How many of a namespace's types are added at a time. */
const BATCH = 300;
/** A namespace that is open only for one inside it keeps more types than this behind a button. */
const FEW_TYPES = 12;

interface Branch {
  /** Absent where it has no types, and only gathers those inside it. */
  namespace?: SidebarNamespace;
  /** What its name adds to that of the namespace around it. */
  label: string;
  children: Branch[];
}

export function apiTree(data: SidebarData): HTMLElement[] {
  const namespaces = data.references.length > 1 ? narrowed(data.namespaces, isInThisFolder) : data.namespaces;
  if (namespaces.length === 0) return [];
  const heading = element("p", { class: "sidebar-heading" }, say("sidebar.namespaces"));
  const list = element("ul", { class: "namespaces" });
  const show = (isByPackage: boolean) =>
    list.replaceChildren(...(isByPackage ? packageItems(data.packages, namespaces) : rootItems(namespaces)));

  const hasChoice = data.packages.length > 1;
  const isByPackage =
    hasChoice && (recall("grouping") === "package" || data.packages.some(([, url]) => url === pageUrl));
  if (hasChoice) heading.replaceChildren(groupingChoice(isByPackage, show));
  show(isByPackage);
  return [heading, list];
}

function groupingChoice(isByPackage: boolean, show: (isByPackage: boolean) => void): HTMLElement {
  const select = element(
    "select",
    { "aria-label": say("sidebar.grouping"), autocomplete: "off" },
    element("option", { value: "namespace" }, say("sidebar.byNamespace")),
    element("option", { value: "package" }, say("sidebar.byPackage")),
  );
  select.selectedIndex = isByPackage ? 1 : 0;
  select.addEventListener("change", () => {
    remember("grouping", select.value);
    show(select.value === "package");
  });
  return select;
}

/** Of several references, a page lists only the one in its own folder. */
function isInThisFolder(type: SidebarType, namespace: string): boolean {
  const folderOf = (url: string) => url.slice(0, url.lastIndexOf("/") + 1);
  return document.body.matches(".page-package") || folderOf(typeUrl(type, namespace)) === folderOf(pageUrl);
}

function narrowed(
  namespaces: readonly SidebarNamespace[],
  keeps: (type: SidebarType, namespace: string) => boolean,
): SidebarNamespace[] {
  return namespaces.flatMap(([name, url, level, types]): SidebarNamespace[] => {
    const kept = types.filter((type) => keeps(type, name));
    return kept.length > 0 ? [[name, url, level, kept]] : [];
  });
}

function packageItems(packages: readonly SidebarPackage[], namespaces: readonly SidebarNamespace[]): HTMLElement[] {
  let hasCurrent = false;
  return packages.flatMap(([name, url, assemblies]) => {
    const own = narrowed(namespaces, ([, , , , assembly]) => assemblies.includes(assembly));
    const item = element("li", {}, sidebarLink(url || undefined, name));
    if (own.length === 0) return url ? [item] : [];
    // A namespace, and even a type, may be in several packages.
    const isOpen = !hasCurrent && (url === pageUrl || own.some(isCurrent));
    hasCurrent ||= isOpen;
    makeBranch(item, isOpen, () => item.appendChild(element("ul", {}, ...rootItems(own))));
    return [item];
  });
}

/** `namespaces` are sorted, so each comes after those around it. */
function rootItems(namespaces: readonly SidebarNamespace[]): HTMLElement[] {
  const roots: Branch[] = [];
  const branches = new Map<string, Branch>();
  for (const namespace of namespaces) {
    const [name] = namespace;
    const outer = [...name.matchAll(/\./g)]
      .map((dot) => name.slice(0, dot.index))
      .findLast((each) => branches.has(each));
    const branch = { namespace, label: outer ? name.slice(outer.length + 1) : name, children: [] };
    (branches.get(outer ?? "")?.children ?? roots).push(branch);
    branches.set(name, branch);
  }
  // Where the page is in none of them, one that holds most of the namespaces starts open.
  const main = roots.some(holdsCurrent) ? undefined : roots.find((root) => sizeOf(root) > namespaces.length / 2);
  return roots.map((root) => namespaceItem(root, root === main));
}

/** `Cosmos.Query` and `Cosmos.Storage` fold under `Cosmos`, though that has no page. */
function gathered(branches: readonly Branch[]): Branch[] {
  return [...groupBy(branches, ({ label }) => label.replace(/\..*/, ""))].flatMap(([first, group]) => {
    if (group.length === 1) return group;
    const children = group.map((branch) => ({ ...branch, label: branch.label.slice(first.length + 1) }));
    return [{ label: first, children }];
  });
}

function sizeOf({ children }: Branch): number {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

function namespaceItem(branch: Branch, isMain = false): HTMLElement {
  const { namespace, children } = branch;
  const [name, url, , types] = namespace ?? [branch.label, 0, 0, []];
  const label = sidebarLink(namespace && (url || usualUrl(name)), branch.label);
  label.title = name;
  const item = element("li", { "data-level": ACCESS_LEVELS[widestLevel(branch)] }, label);
  const isPassedThrough = children.some(holdsCurrent) && types.length > FEW_TYPES;
  makeBranch(item, isMain || holdsCurrent(branch), () => {
    const inner = gathered(children).map((child) => namespaceItem(child));
    return item.appendChild(element("ul", {}, ...inner, ...typeItems(types, name, isPassedThrough)));
  });
  return item;
}

/** A reader who sees nothing of a namespace may still see one inside it. */
function widestLevel({ namespace, children }: Branch): number {
  const [, , level = Infinity] = namespace ?? [];
  return Math.min(level, ...children.map(widestLevel));
}

function holdsCurrent({ namespace, children }: Branch): boolean {
  return (namespace !== undefined && isCurrent(namespace)) || children.some(holdsCurrent);
}

function isCurrent([name, url, , types]: SidebarNamespace): boolean {
  return (url || usualUrl(name)) === pageUrl || types.some((type) => typeUrl(type, name) === pageUrl);
}

/** They start with those around the current one, or with none if `isFolded`. */
function typeItems(types: readonly SidebarType[], namespace: string, isFolded: boolean): HTMLElement[] {
  const items = (from: number, to: number) => types.slice(from, to).map((type) => typeItem(type, namespace));

  /** Stands for the types from `from` to `to`, and gives way to those of them that are next to the others. */
  function more(from: number, to: number, side: "before" | "after"): HTMLElement[] {
    if (from >= to) return [];
    const button = element(
      "button",
      { type: "button", class: "more" },
      say(to - from === types.length ? "sidebar.types" : "sidebar.moreTypes", { count: to - from }),
    );
    const item = element("li", {}, button);
    button.addEventListener("click", () => {
      const start = side === "before" ? Math.max(from, to - BATCH) : from;
      const added = items(start, Math.min(to, start + BATCH));
      item.replaceWith(...more(from, start, side), ...added, ...more(start + BATCH, to, side));
      added
        .at(side === "before" ? -1 : 0)
        ?.querySelector("a")
        ?.focus();
    });
    return [item];
  }

  if (isFolded) return more(0, types.length, "after");
  const current = types.findIndex((type) => typeUrl(type, namespace) === pageUrl);
  const start = types.length <= BATCH ? 0 : Math.max(0, current - BATCH / 2);
  const end = start + BATCH;
  return [...more(0, start, "before"), ...items(start, end), ...more(end, types.length, "after")];
}

function typeItem(type: SidebarType, namespace: string): HTMLElement {
  const [name, , level, kind] = type;
  const label = sidebarLink(typeUrl(type, namespace), name);
  label.dataset.kind = kind;
  return element("li", { "data-level": ACCESS_LEVELS[level] }, label);
}

function typeUrl([name, url]: SidebarType, namespace: string): string {
  return url || usualTypeUrl(namespace, name);
}
