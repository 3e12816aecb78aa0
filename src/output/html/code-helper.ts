// The `code` helper of the templates, which prints highlighted and linked C#.
import Handlebars from "handlebars/runtime.js";
import type { Code } from "../../site/view.ts";

const { escapeExpression, SafeString } = Handlebars;

/** Each token but plain text gets its kind as a class, and is a link if it has an `href`. */
export function codeHelper(code: Code | undefined): Handlebars.SafeString {
  return new SafeString((code ?? []).map(tokenHtml).join(""));
}

function tokenHtml({ kind, text, href }: Code[number]): string {
  const html = escapeExpression(text);
  if (href) return `<a class="${kind}" href="${escapeExpression(href)}">${html}</a>`;
  return kind === "text" ? html : `<span class="${kind}">${html}</span>`;
}
