// The `code` helper. A loop over tokens in a template would take most of a build's time.
import Handlebars from "handlebars/runtime";
import type { Code } from "../site/view.ts";

const escapeHtml = Handlebars.escapeExpression;

/** Each token but plain text gets its kind as a class, and is a link if it has an `href`. */
export function codeHtml(code: Code | undefined): string {
  let html = "";
  for (const { kind, text, href } of code ?? []) {
    if (href) html += `<a class="${escapeHtml(kind)}" href="${escapeHtml(href)}">${escapeHtml(text)}</a>`;
    else if (kind === "text") html += escapeHtml(text);
    else html += `<span class="${escapeHtml(kind)}">${escapeHtml(text)}</span>`;
  }
  return html;
}
