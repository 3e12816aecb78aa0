// The box that narrows a type's page to the members with a name.

import { audience, levelOf, onAudienceChange } from "./audience.ts";
import { COST, matchName, type Name, parseName } from "./search/names.ts";
import { say } from "./words.ts";

const ITEMS = ".overview > div, .members > .member, .overloads, .borrowed li";
/** What has no reason to show once all of its items are gone. */
const HOLDERS = ".group, .fold";

export function startMemberFilter(): void {
  const input = document.querySelector<HTMLInputElement>("#csdoc-filter");
  const members = input?.closest(".all-members");
  if (!input || !members) return;
  const status = members.querySelector(".member-filter output");
  let names: Map<Element, Name> | undefined;

  const update = () => {
    const query = input.value.trim();
    if (query !== "") names ??= namesOfItems(members);
    const count = names ? filter(members, names, query) : 0;
    const found = count === 0 ? say("filter.none") : say("filter.members", { count });
    status?.replaceChildren(query === "" ? "" : found);
    members.classList.toggle("filtering", query !== "");
    recountFolds(members);
  };

  input.addEventListener("input", update);
  onAudienceChange(update);
  update();
}

/** Empties the filter if it hides an element. */
export function unfilter(target: Element): void {
  const input = document.querySelector<HTMLInputElement>("#csdoc-filter");
  if (!input || !target.closest(".filtered")) return;
  input.value = "";
  input.dispatchEvent(new Event("input"));
}

function namesOfItems(members: Element): Map<Element, Name> {
  const items = [...members.querySelectorAll(ITEMS)].filter((item) => !item.closest(".prose"));
  const nameOf = (item: Element) => item.querySelector(item.matches("li") ? "a, b" : "b")?.textContent ?? "";
  return new Map(items.map((item) => [item, parseName(nameOf(item))]));
}

/** Gives the number of members that are left. */
function filter(members: Element, names: ReadonlyMap<Element, Name>, query: string): number {
  const holders = new Set<Element | null>();
  const wanted = parseName(query);
  let count = 0;
  for (const [item, name] of names) {
    const isMatch = query === "" || isMatchFor(wanted, name);
    item.classList.toggle("filtered", !isMatch);
    if (!isMatch || levelOf(item) > audience()) continue;
    holders.add(item.closest(".group")).add(item.closest(".fold"));
    // A member is counted where it stands in full.
    if (!item.matches(".members > .overview:not(.values) > div")) count++;
  }
  for (const holder of members.querySelectorAll(HOLDERS)) {
    holder.classList.toggle("filtered", query !== "" && !holders.has(holder));
    if (holder instanceof HTMLDetailsElement) openWhileFiltering(holder, query !== "");
  }
  return count;
}

export function isMatchFor(query: Name, name: Name): boolean {
  return name.folded.includes(query.folded) || (matchName(query, name) ?? Infinity) < COST.someHumps;
}

export function openWhileFiltering(fold: HTMLDetailsElement, isFiltering: boolean): void {
  if (isFiltering ? fold.open : !fold.hasAttribute("data-was-closed")) return;
  fold.open = isFiltering;
  fold.toggleAttribute("data-was-closed", isFiltering);
}

/** The number beside a fold's heading is of what opening it shows. */
function recountFolds(members: Element): void {
  for (const fold of members.querySelectorAll(".borrowed .fold")) {
    const shown = [...fold.querySelectorAll("li:not(.filtered)")].filter((item) => levelOf(item) <= audience());
    fold.querySelector("summary small")?.replaceChildren(String(shown.length));
  }
}
