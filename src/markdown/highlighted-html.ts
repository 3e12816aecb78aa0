// Turns highlight.js's HTML into hast. The lowlight package does this, but it installs a second, older highlight.js
// of 5 MB, and importing it loads every grammar.
import type { Element, ElementContent } from "hast";

/** highlight.js prints only spans with classes, and text with the escapes below. */
const TOKEN = /<span class="([^"]*)">|<\/span>|([^<]+)/g;
const ESCAPES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'" };

export function nodesOfHighlighted(html: string): ElementContent[] {
  const root = span([]);
  const open: Element[] = [];
  for (const [, classes, text] of html.matchAll(TOKEN)) {
    const parent = open.at(-1) ?? root;
    if (text !== undefined) {
      parent.children.push({ type: "text", value: text.replace(/&#?\w+;/g, (entity) => ESCAPES[entity] ?? entity) });
    } else if (classes !== undefined) {
      // Code in another language, such as the CSS in HTML, has that language's bare name for a class.
      const element = span(classes.replace(/^language-/, "").split(" "));
      parent.children.push(element);
      open.push(element);
    } else {
      open.pop();
    }
  }
  return root.children;
}

function span(className: string[]): Element {
  return { type: "element", tagName: "span", properties: { className }, children: [] };
}
