// One result as the search dialog shows it.
import { element, siteUrl } from "../page.ts";
import { type Entry, type Text, urlOf } from "./entries.ts";
import { fold } from "./names.ts";
import type { Result } from "./rank.ts";
import { findWord, wordsOf } from "./text.ts";

const EXCERPT_LENGTH = 160;
/** How much of a text is shown before the word that was found. */
const LEAD_LENGTH = 30;

export function resultElement({ entry, text }: Result, id: string, query: string): HTMLElement {
  const words = wordsOf(query);
  const summary = text ? marked(excerpt(text, words), words) : [entry.texts[0]?.written.slice(0, EXCERPT_LENGTH) ?? ""];
  return element(
    "a",
    {
      id,
      href: siteUrl(urlOf(entry)),
      role: "option",
      "aria-selected": "false",
      tabindex: "-1",
      "data-kind": entry.kind,
    },
    element("span", { class: "result-name" }, ...nameParts(entry)),
    element("small", {}, placeOf(entry)),
    element("span", { class: "result-text" }, ...summary),
  );
}

function nameParts({ group, kind, parent, title, parameters = "", texts }: Entry): (Node | string)[] {
  const name = element("b", {}, title);
  if (group === "section") return [`${parent?.title} › `, name];
  if (group !== "member") return [name];
  const others = texts.length > 1 ? element("i", {}, ` +${texts.length - 1}`) : "";
  return [kind === "constructor" ? "new " : `${parent?.title}.`, element("wbr"), name, parameters, others];
}

function placeOf({ group, kind, parent }: Entry): string {
  const above = group === "member" ? parent?.parent : parent;
  const namespace = above?.group === "namespace" ? above : undefined;
  const word = kind === "enumMember" ? "value" : kind;
  return namespace ? `${word} in ${namespace.title}` : word;
}

/** Folding can change a text's length a little, which only shifts the excerpt. */
function excerpt({ written, folded }: Text, words: readonly string[]): string {
  const longest = words.reduce((a, b) => (b.length > a.length ? b : a), "");
  const phrase = findWord(folded, words.join(" "));
  const at = ((phrase >= 0 ? phrase : findWord(folded, longest)) * written.length) / folded.length;
  if (!(at > LEAD_LENGTH)) return written.slice(0, EXCERPT_LENGTH);
  const start = Math.floor(at) - LEAD_LENGTH;
  return `…${written.slice(start, start + EXCERPT_LENGTH).replace(/^\S{0,20}\s/, "")}`;
}

function marked(text: string, words: readonly string[]): (Node | string)[] {
  return text.split(/([\p{L}\p{M}\p{N}_]+)/u).map((piece) => {
    const folded = fold(piece);
    const isFound = words.some((word) => (word.length > 2 ? findWord(folded, word) >= 0 : folded === word));
    return isFound ? element("mark", {}, piece) : piece;
  });
}
