// The search dialog: its keys, and the index that it loads on first use.
import { audience } from "../audience.ts";
import { loadData } from "../data.ts";
import { closeOnBackdrop, linkAt } from "../page.ts";
import { type SearchIndex, unpack } from "./entries.ts";
import { MAX_RESULTS, type Result, search } from "./rank.ts";
import { resultElement } from "./result.ts";

interface Parts {
  dialog: HTMLDialogElement;
  input: HTMLInputElement;
  list: HTMLElement;
  status: HTMLElement;
}

/** As many as can be in view. Laying out the others waits for a pause in the typing. */
const FIRST_RESULTS = 12;
const PAUSE_MS = 250;

let index: SearchIndex | undefined;
let showRest: (() => void) | undefined;
let pause: number | undefined;

export function startSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>("#csdoc-search");
  const input = dialog?.querySelector("input");
  const list = dialog?.querySelector<HTMLElement>("[role=listbox]");
  const status = dialog?.querySelector<HTMLElement>("[role=status]");
  if (!dialog || !input || !list || !status) return;
  const parts = { dialog, input, list, status };

  document.getElementById("csdoc-search-button")?.addEventListener("click", () => open(parts));
  document.addEventListener("keydown", (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open(parts);
  });
  closeOnBackdrop(dialog);
  input.addEventListener("input", () => update(parts));
  input.addEventListener("keydown", (event) => onKey(event, parts));
  // Not `pointerover`, which also fires when results appear under a pointer at rest.
  list.addEventListener("pointermove", ({ target, movementX, movementY }) => {
    const option = linkAt(target);
    if (option && (movementX || movementY)) mark(option, parts);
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
  for (const other of document.querySelectorAll("dialog")) if (other !== parts.dialog) other.close();
  if (!parts.dialog.open) parts.dialog.showModal();
  parts.input.focus();
  parts.input.select();
  update(parts);
}

async function loadIndex({ status }: Parts): Promise<void> {
  status.textContent = "Loading the index…";
  const data = await loadData("search");
  if (data) index ??= unpack(data);
  else status.textContent = "The search index could not be loaded.";
}

async function update(parts: Parts): Promise<void> {
  if (!index) await loadIndex(parts);
  if (!index) return;
  const { input, list, status } = parts;
  const query = input.value.trim();
  const results = search(index, query, audience());
  showResults(results, query, list);
  list.hidden = results.length === 0;
  list.scrollTop = 0;
  input.setAttribute("aria-expanded", String(results.length > 0));
  status.textContent = statusText(query, results.length, index);
  mark(list.firstElementChild, parts);
}

function showResults(results: readonly Result[], query: string, list: HTMLElement): void {
  const elements = (from: number, to?: number) =>
    results.slice(from, to).map((result, offset) => resultElement(result, `csdoc-result-${from + offset}`, query));
  list.replaceChildren(...elements(0, FIRST_RESULTS));
  showRest = () => {
    showRest = undefined;
    list.append(...elements(FIRST_RESULTS));
  };
  clearTimeout(pause);
  pause = setTimeout(() => showRest?.(), PAUSE_MS);
}

function statusText(query: string, count: number, all: SearchIndex): string {
  if (query === "") return "Type a name, its capitals, Type.Member, or words from the text.";
  if (count === MAX_RESULTS) return `The first ${count} results`;
  if (count > 0) return count === 1 ? "1 result" : `${count} results`;
  const isBeyondAudience =
    all.entries.some(({ level }) => level > audience()) && search(all, query, Infinity).length > 0;
  return isBeyondAudience ? "No results for this audience. A wider one has some." : "No results.";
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
    if (!index) await update(parts);
    if (parts.dialog.open) markedIn(parts.list)?.click();
  }
}

function move(step: number, parts: Parts): void {
  showRest?.();
  const options = [...parts.list.children];
  const marked = markedIn(parts.list);
  const next = marked && options.at((options.indexOf(marked) + step) % options.length);
  if (!next) return;
  mark(next, parts);
  next.scrollIntoView({ block: "nearest" });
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
