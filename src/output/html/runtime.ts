// What the built-in templates call, as scripts/compile-template.js compiles them. Each does what Handlebars does.
import type { Code } from "../../site/view.ts";
import type { Out } from "../printer.ts";

/** A built-in template adds its HTML to `scope.out`. A site's own gives it, as any of Handlebars' does. */
export type Template = (view: unknown, scope: Scope) => string | undefined;

/** The part of Handlebars' options for a partial that the built-in templates read and pass on, and `out`. */
export interface Scope {
  partials: Record<string, Template>;
  data: Variables;
  out: Out;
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

export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(SPECIALS, (character) => ESCAPES[character] ?? character) : text;
}

export function addEscaped(out: Out, value: unknown): void {
  out.add(escapeHtml(typeof value === "string" ? value : String(value ?? "")));
}

/** A function is a `Printer`. A site's own template may pass a built-in one any other value. */
export function addHtml(out: Out, value: unknown): void {
  if (typeof value === "function") value(out);
  else if (value !== undefined && value !== null) out.add(String(value));
}

export function isEmpty(value: unknown): boolean {
  return !value || (Array.isArray(value) && value.length === 0);
}

export function each(items: readonly unknown[], outer: Scope, template: Template): void {
  const data = { root: outer.data.root, key: 0, index: 0, first: true, last: false, _parent: outer.data };
  const scope = { partials: outer.partials, data, out: outer.out };
  for (let index = 0; index < items.length; index++) {
    data.key = index;
    data.index = index;
    data.first = index === 0;
    data.last = index === items.length - 1;
    template(items[index], scope);
  }
}

/** The `code` helper. Each token but plain text gets its kind as a class, and is a link if it has an `href`. */
export function addCode(out: Out, code: Code | undefined): void {
  for (const { kind, text, href } of code ?? []) {
    if (href) out.add(`<a class="${kind}" href="${escapeHtml(href)}">${escapeHtml(text)}</a>`);
    else if (kind === "text") out.add(escapeHtml(text));
    else out.add(`<span class="${kind}">${escapeHtml(text)}</span>`);
  }
}
