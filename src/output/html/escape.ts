// Text as HTML, spelled as Handlebars spells it.

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#x27;",
  "`": "&#x60;",
  "=": "&#x3D;",
};
const SPECIAL = /[&<>"'`=]/;
const SPECIALS = new RegExp(SPECIAL, "g");

/** A missing value gives nothing. */
export function escapeHtml(value: unknown): string {
  const text = String(value ?? "");
  return SPECIAL.test(text) ? text.replace(SPECIALS, (character) => ESCAPES[character] ?? character) : text;
}
