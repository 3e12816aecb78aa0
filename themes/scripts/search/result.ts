// One result as the search dialog shows it.

import { element, siteUrl, wrappable } from "../page.ts";
import { say } from "../words.ts";
import type { Result } from "./best.ts";
import { type Entry, type Text, urlOf } from "./entries.ts";
import { fold } from "./names.ts";
import type { Signature } from "./search-index.ts";
import { findWord, wordsOf } from "./text.ts";

const EXCERPT_LENGTH = 160;
/** How much of a text is shown before the word that was found. */
const LEAD_LENGTH = 30;

export function resultElement(result: Result, query: string): HTMLElement {
  const { entry, text } = result;
  const words = text ? wordsOf(query) : [];
  const summary = text ? marked(excerpt(text, words), words) : [entry.texts[0]?.written.slice(0, EXCERPT_LENGTH) ?? ""];
  return element(
    "a",
    {
      id: `csdoc-result-${entry.id}`,
      href: siteUrl(urlOf(entry)),
      role: "option",
      "aria-selected": "false",
      tabindex: "-1",
      "data-kind": entry.kind,
    },
    element("span", { class: "result-name" }, ...nameParts(result)),
    element("small", {}, placeOf(entry)),
    element("span", { class: "result-text" }, ...summary),
  );
}

function nameParts({ entry, signature }: Result): (Node | string)[] {
  const { group, kind, parent, title, parameters = "", texts } = entry;
  const name = element("b", {}, ...wrappable(title));
  if (group === "section") return [`${parent?.title} › `, name];
  if (group !== "member") return [name];
  const owner = kind === "constructor" ? ["new "] : wrappable(`${parent?.title}.`);
  const start = [...owner, element("wbr"), name];
  if (signature) return [...start, signatureText(signature)];
  return [...start, parameters, texts.length > 1 ? element("i", {}, ` +${texts.length - 1}`) : ""];
}

function signatureText({ entry, inputs, outputs }: Signature): string {
  const list = (types: Signature["inputs"]) => types.map(({ written }) => written).join(", ");
  return `${entry.parameters || inputs.length > 0 ? `(${list(inputs)})` : ""} → ${list(outputs)}`;
}

function placeOf({ group, kind, parent }: Entry): string {
  const above = group === "member" ? parent?.parent : parent;
  const namespace = above?.group === "namespace" ? above : undefined;
  const word = say(`search.kind.${kind}`);
  return namespace ? say("search.place", { kind: word, namespace: namespace.title }) : word;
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
