// Highlighted C# whose names are links.
import type { Element, ElementContent } from "hast";
import { isType } from "../../model/kinds.ts";
import type { Span, Use } from "../../model/uses.ts";
import { element, text } from "../elements.ts";
import { highlight } from "../highlight.ts";

/** A name without a URL stays plain. */
export type UrlOfUse = (use: Use) => string | undefined;

/** The content of a `<code>` element. The uses are in order, and their offsets are those of `code`. */
export function linkedCode(code: string, uses: readonly Use[], urlOf: UrlOfUse): ElementContent[] {
  return withUseLinks(highlight(code, "csharp"), uses, urlOf);
}

/** The same for code that is highlighted already. The nodes are left as they were. */
export function withUseLinks(
  nodes: readonly ElementContent[],
  uses: readonly Use[],
  urlOf: UrlOfUse,
): ElementContent[] {
  const links = uses.flatMap((use) => {
    const href = urlOf(use);
    const className = isType(use.symbol) ? ["use", "type"] : ["use"];
    return href === undefined ? [] : [{ start: use.start, end: use.end, properties: { className, href } }];
  });
  return wrapSpans(nodes, links, ({ properties }, content) => element("a", properties, [content]));
}

/**
 * Puts an element round each span of the nodes' text. The spans are in order and do not overlap. One that crosses the
 * edge of an element is wrapped piece by piece.
 */
export function wrapSpans<Each extends Span>(
  nodes: readonly ElementContent[],
  spans: readonly Each[],
  wrap: (span: Each, content: ElementContent) => Element,
): ElementContent[] {
  let offset = 0;
  let next = 0;

  function split(value: string): ElementContent[] {
    const start = offset;
    const end = start + value.length;
    const pieces: ElementContent[] = [];
    const takeUpTo = (stop: number) => {
      const piece = text(value.slice(offset - start, stop - start));
      offset = stop;
      return piece;
    };
    for (let span = spans[next]; span && span.start < end; span = spans[++next]) {
      if (span.start > offset) pieces.push(takeUpTo(span.start));
      if (span.end > offset && offset < end) pieces.push(wrap(span, takeUpTo(Math.min(span.end, end))));
      if (span.end > end) break;
    }
    if (offset < end) pieces.push(takeUpTo(end));
    return pieces;
  }

  function wrapIn(children: readonly ElementContent[]): ElementContent[] {
    return children.flatMap((node) => {
      if (node.type === "text") return split(node.value);
      return node.type === "element" ? [{ ...node, children: wrapIn(node.children) }] : [node];
    });
  }
  return wrapIn(nodes);
}
