// The templates' helpers that take one value and give HTML.
import { wordsOfName } from "../../site/browser/format.ts";
import type { Code, Html } from "../../site/view.ts";
import { escapeHtml } from "./escape.ts";

export const VALUE_HELPERS = { code, wrappable, levelAttribute };

/** A name this long fits a phone's line, even as a title. */
const SHORT_NAME = 20;

/** Each token but plain text gets its kind as a class, and is a link if it has an `href`. */
function code(tokens: Code | undefined): Html {
  let html = "";
  for (const { kind, text, href } of tokens ?? []) {
    if (href) html += `<a class="${kind}" href="${escapeHtml(href)}">${escapeHtml(text)}</a>`;
    else html += kind === "text" ? escapeHtml(text) : `<span class="${kind}">${escapeHtml(text)}</span>`;
  }
  return html;
}

/** Lets a long name break between its words. */
function wrappable(value: unknown): Html {
  const name = String(value ?? "");
  return name.length <= SHORT_NAME ? escapeHtml(name) : wordsOfName(name).map(escapeHtml).join("<wbr>");
}

/** Marks an element for the Show switch. What every reader sees needs no mark. */
function levelAttribute(level: unknown): Html {
  return !level || level === "public" ? "" : ` data-level="${escapeHtml(level)}"`;
}
