// What the built-in templates call, as scripts/compile-template.js compiles them. Each does what Handlebars does.
import type { Code } from "../../site/view.ts";

export type Template = (view: unknown, scope: Scope) => string;

/** The part of Handlebars' options for a partial that the built-in templates read and pass on. */
export interface Scope {
  partials: Record<string, Template>;
  data: Variables;
}

/** What `@root`, `@index` and the like stand for. */
interface Variables {
  root: unknown;
  key?: number;
  index?: number;
  first?: boolean;
  last?: boolean;
  _parent?: Variables;
}

const SPECIAL = /[&<>"'`=]/;
const SPECIALS = new RegExp(SPECIAL, "g");
const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#x27;",
  "`": "&#x60;",
  "=": "&#x3D;",
};

export function escapeHtml(value: unknown): string {
  const text = typeof value === "string" ? value : String(value ?? "");
  return SPECIAL.test(text) ? text.replace(SPECIALS, (character) => ESCAPES[character] ?? character) : text;
}

export function isEmpty(value: unknown): boolean {
  return !value || (Array.isArray(value) && value.length === 0);
}

export function each(items: readonly unknown[], outer: Scope, template: Template): string {
  const data = { root: outer.data.root, key: 0, index: 0, first: true, last: false, _parent: outer.data };
  const scope = { partials: outer.partials, data };
  let html = "";
  for (let index = 0; index < items.length; index++) {
    data.key = index;
    data.index = index;
    data.first = index === 0;
    data.last = index === items.length - 1;
    html += template(items[index], scope);
  }
  return html;
}

/** The `code` helper. Each token but plain text gets its kind as a class, and is a link if it has an `href`. */
export function codeHtml(code: Code | undefined): string {
  let html = "";
  for (const { kind, text, href } of code ?? []) {
    if (href) html += `<a class="${kind}" href="${escapeHtml(href)}">${escapeHtml(text)}</a>`;
    else if (kind === "text") html += escapeHtml(text);
    else html += `<span class="${kind}">${escapeHtml(text)}</span>`;
  }
  return html;
}
