import { basename } from "node:path";
import { planSources } from "../support/site.ts";

/** The words of some HTML, with a space for each tag that parts blocks. */
export function wordsIn(html) {
  return html
    .replace(/<\/?(a|b|i|em|strong|code|span|sup|sub|var)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&lt;|&#x3C;/g, "<")
    .replace(/&gt;/g, ">")
    .replace(/&amp;|&#x26;/g, "&")
    .replace(/\s+/g, " ");
}

/** Builds a site in HTML and Markdown, and gives one page of its reference with what the build warned of. */
export async function pageOf(sources, name = "Oven", options = {}) {
  const { files, diagnostics } = await planSources(sources, { format: ["html", "markdown"], ...options });
  const html = /<main.*<\/main>/s.exec(files[`api/${name}.html`])[0];
  const warnings = diagnostics.map(
    ({ rule, message, place }) => `${basename(place?.file ?? "")}:${place?.line} ${rule.name}: ${message}`,
  );
  return { files, html, words: wordsIn(html), markdown: files[`api/${name}.md`], warnings };
}

/** A class `Oven` with a comment, and with more members if given. */
export function oven(comment, members = "") {
  return `${comment.replace(/^/gm, "/// ")}\npublic class Oven {\n${members}\n}`;
}
