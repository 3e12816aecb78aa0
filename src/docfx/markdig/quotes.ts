// Quotes that open with `[!Video url]`, `[!div class="…"]` or a site's own kind of alert.
import type { Blockquote, RootContent } from "mdast";
import { block, inline, text } from "../../markdown/mdast-nodes.ts";
import { readAttributes, setAttributes } from "./attribute-list.ts";
import type { Source } from "./source.ts";
import { videoFrame } from "./videos.ts";

const OPENER = /^ {0,3}> ?\[!(\w+)\b\s*(.*?)\]\s*$/;
const ALERTS = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"];

export interface QuoteOptions {
  /** The classes of the site's own alerts, by their names in capitals. */
  alerts: ReadonlyMap<string, string>;
  isTrusted: boolean;
}

/** An opener also ends the quote above it. Undefined for a quote that csdoc reads rightly as it is. */
export function specialQuote(quote: Blockquote, source: Source, options: QuoteOptions): RootContent[] | undefined {
  const lines = source.linesOf(quote);
  const openerOf = (line = "") => {
    const [, written = "", rest = ""] = OPENER.exec(line) ?? [];
    const name = written.toUpperCase();
    const isAlert = rest === "" && (ALERTS.includes(name) || options.alerts.has(name));
    return isAlert || name === "DIV" || (name === "VIDEO" && /^https?:/.test(rest)) ? { name, rest } : undefined;
  };
  const starts: number[] = [];
  let isInCode = false;
  for (const [index, line] of lines.entries()) {
    if (/^>\s*(```|~~~)/.test(line)) isInCode = !isInCode;
    const isOpened = openerOf(line) !== undefined || openerOf(lines[index - 1])?.name === "VIDEO";
    if (index === 0 || (isOpened && !isInCode)) starts.push(index);
  }
  if (starts.length > 1) {
    return starts.flatMap((start, index) => source.parse(lines.slice(start, starts[index + 1]), quote, start));
  }

  const first = openerOf(lines[0]);
  if (!first || ALERTS.includes(first.name)) return undefined;
  if (first.name === "VIDEO") {
    return [{ type: "paragraph", children: [videoFrame(first.rest, undefined, options.isTrusted)] }];
  }
  const content = source.parse(
    lines.slice(1).map((line) => line.replace(/^ {0,3}> ?/, "")),
    quote,
    1,
  );
  const classes = options.alerts.get(first.name);
  const title = inline("p", [text(first.name)], { className: ["alert-title"] });
  const division = block("div", classes === undefined ? content : [title, ...content]);
  setAttributes(division, classes === undefined ? readAttributes(first.rest) : new Map([["class", classes]]));
  return [division];
}
