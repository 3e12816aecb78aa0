// The search dialog: its keys, and the index that it loads on first use.

import type { Layer } from "../../../src/site/search/format.ts";
import { audience } from "../audience.ts";
import { closeOnBackdrop, linkAt } from "../page.ts";
import { say } from "../words.ts";
import { MAX_RESULTS, type Result } from "./best.ts";
import { createFilters, type Filters } from "./filters.ts";
import { IndexLoader } from "./loader.ts";
import { hasRoomForProse, search } from "./rank.ts";
import { Rows } from "./rows.ts";
import { isSignatureQuery } from "./signatures.ts";

interface Parts {
  dialog: HTMLDialogElement;
  input: HTMLInputElement;
  list: HTMLElement;
  status: HTMLElement;
  rows: Rows;
}

/** Nearly every text has a word that starts with one or two given letters. */
const SHORTEST_IN_PROSE = 3;

const loader = new IndexLoader();
let filters: Filters | undefined;
/** Settles when the results are all that the query will get. */
let updating = Promise.resolve();
/** Whether the reader has marked a result, which then keeps its mark as more of the index arrives. */
let isChosen = false;

export function startSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>("#csdoc-search");
  const input = dialog?.querySelector("input");
  const list = dialog?.querySelector<HTMLElement>("[role=listbox]");
  const status = dialog?.querySelector<HTMLElement>("[role=status]");
  if (!dialog || !input || !list || !status) return;
  const parts = { dialog, input, list, status, rows: new Rows(list) };

  document.getElementById("csdoc-search-button")?.addEventListener("click", () => open(parts));
  document.addEventListener("keydown", (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open(parts);
  });
  closeOnBackdrop(dialog);
  input.addEventListener("input", () => startUpdate(parts));
  input.addEventListener("keydown", (event) => onKey(event, parts));
  // Not `pointerover`, which also fires when results appear under a pointer at rest.
  list.addEventListener("pointermove", ({ target, movementX, movementY }) => {
    const option = linkAt(target);
    if (option && (movementX || movementY)) choose(option, parts);
  });
  list.addEventListener("click", (event) => {
    if (linkAt(event.target) && !event.ctrlKey && !event.metaKey) dialog.close();
  });
}

function isShortcut({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key.toLowerCase() === "k" && !altKey && !shiftKey;
  const typingPlaces = "input:not([type=radio], [type=checkbox]), textarea, [contenteditable]";
  return key === "/" && !(target instanceof Element && target.matches(typingPlaces));
}

function open(parts: Parts): void {
  // The files are read while the browser lays the dialog out.
  startUpdate(parts);
  for (const other of document.querySelectorAll("dialog")) if (other !== parts.dialog) other.close();
  if (!parts.dialog.open) parts.dialog.showModal();
  parts.input.focus();
  parts.input.select();
}

function startUpdate(parts: Parts): void {
  isChosen = false;
  updating = update(parts);
}

/** Shows what the index has so far, and again after each further layer that the query needs. */
async function update(parts: Parts): Promise<void> {
  const { input, status } = parts;
  const typed = input.value;
  const query = typed.trim();
  while (input.value === typed) {
    const results = loader.has("types") ? showMatches(query, parts) : [];
    const layer = layersFor(query, results).find((each) => !loader.has(each));
    status.textContent = layer ? say("search.loading") : statusText(query, results.length);
    if (!layer) return;
    if (!(await loader.load(layer))) {
      status.textContent = say("search.failed");
      return;
    }
  }
}

function layersFor(query: string, results: readonly Result[]): Layer[] {
  if (query === "") return ["types"];
  if (isSignatureQuery(query)) return ["types", "members", "signatures"];
  const needsProse = query.length >= SHORTEST_IN_PROSE && hasRoomForProse(results);
  return needsProse ? ["types", "guides", "members", "prose"] : ["types", "guides", "members"];
}

function showMatches(query: string, parts: Parts): Result[] {
  const { input, list, rows } = parts;
  filters ??= addFilters(parts);
  const [passes, level] = [filters.test(), audience()];
  const results = search(loader.index, query, (entry) => entry.level <= level && passes(entry));
  const chosen = isChosen ? markedIn(list)?.getAttribute("href") : undefined;
  if (!chosen) list.scrollTop = 0;
  rows.show(results, query);
  list.hidden = results.length === 0;
  input.setAttribute("aria-expanded", String(results.length > 0));
  if (chosen) rows.drawAll();
  mark([...list.children].find((option) => option.getAttribute("href") === chosen) ?? list.firstElementChild, parts);
  return results;
}

function addFilters(parts: Parts): Filters {
  const added = createFilters(loader.index.packageNames);
  added.element.addEventListener("change", () => startUpdate(parts));
  parts.list.before(added.element);
  return added;
}

function statusText(query: string, count: number): string {
  if (query === "") return say("search.hint");
  if (count === MAX_RESULTS) return say("search.firstResults", { count });
  if (count > 0) return say("search.results", { count });
  if (filters?.isNarrowed()) return say("search.noneInFilter");
  const { index } = loader;
  const isBeyondAudience =
    index.entries.some(({ level }) => level > audience()) && search(index, query, () => true).length > 0;
  return say(isBeyondAudience ? "search.noneAtLevel" : "search.none");
}

async function onKey(event: KeyboardEvent, parts: Parts): Promise<void> {
  // These keys belong to the input method while it composes a character.
  if (event.isComposing) return;
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    move(event.key === "ArrowDown" ? 1 : -1, parts);
  } else if (event.key === "Enter") {
    event.preventDefault();
    // A quick reader is done typing before the index is there.
    if (!isChosen) await updating;
    if (parts.dialog.open) markedIn(parts.list)?.click();
  }
}

function move(step: number, parts: Parts): void {
  parts.rows.drawAll();
  const options = [...parts.list.children];
  const marked = markedIn(parts.list);
  const next = marked && options.at((options.indexOf(marked) + step) % options.length);
  if (!next) return;
  choose(next, parts);
  next.scrollIntoView({ block: "nearest" });
}

function choose(option: Element, parts: Parts): void {
  isChosen = true;
  mark(option, parts);
}

function markedIn(list: Element): HTMLElement | null {
  return list.querySelector("[aria-selected=true]");
}

function mark(option: Element | null, { input, list }: Parts): void {
  markedIn(list)?.setAttribute("aria-selected", "false");
  option?.setAttribute("aria-selected", "true");
  if (option) input.setAttribute("aria-activedescendant", option.id);
  else input.removeAttribute("aria-activedescendant");
}
