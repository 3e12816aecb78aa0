// Makes alerts of quotes and admonitions. It runs on a sanitized tree, as sanitizing would strip their classes.

import type { Element, Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import type { Words } from "../wording/words.ts";
import { attributeOf, element, text, visitElements } from "./elements.ts";

const ALERT = /^\[!(note|tip|important|warning|caution)\]\s*/i;
const ADMONITION_NAME = /^(Note|Tip|Important|Warning|Caution|Info|Danger)$/;

/** Turns each quote that opens with `[!NOTE]` or its kin, and each of other generators' admonitions, into an alert. */
export function makeAlerts(tree: Root, words: Words): void {
  visitElements(tree, (quote) => {
    if (quote.properties.dataAlertTitle !== undefined) makeTitle(quote, words);
    const tone = attributeOf(quote, "dataAlert");
    if (tone && ALERT.test(`[!${tone}]`)) quote.properties = { className: ["alert", `alert-${tone}`], role: "note" };
    if (quote.tagName !== "blockquote") return;
    const paragraph = quote.children.find((child) => child.type === "element");
    const first = paragraph?.children[0];
    const kind = first?.type === "text" ? ALERT.exec(first.value)?.[1]?.toLowerCase() : undefined;
    if (!paragraph || first?.type !== "text" || !kind) return;

    first.value = first.value.replace(ALERT, "");
    const isBare = first.value === "" && paragraph.children.length === 1;
    const title = element("p", { className: ["alert-title"] }, [text(words.sayIfKnown(`alert.${kind}`) ?? kind)]);
    quote.tagName = "div";
    quote.properties = { className: ["alert", `alert-${kind}`], role: "note" };
    quote.children = [title, ...quote.children.filter((child) => !(isBare && child === paragraph))];
  });
}

/** An admonition without a title of its own was given its English name. */
function makeTitle(title: Element, words: Words): void {
  title.properties = { className: ["alert-title"] };
  const name = ADMONITION_NAME.exec(textOf(title))?.[0];
  if (name) title.children = [text(words.sayIfKnown(`alert.${name.toLowerCase()}`) ?? name)];
}
