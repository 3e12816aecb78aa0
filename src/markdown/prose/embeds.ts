// What a comment takes from outside its text: the targets of its links and pictures, its diagrams and its formulas.
import { posix } from "node:path";
import type { Element, ElementContent } from "hast";
import { toString as textOf } from "hast-util-to-string";
import type { Settings } from "../../config/settings.ts";
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { DocNode } from "../../model/doc/comment.ts";
import { codeIn, element } from "../elements.ts";
import type { Links } from "../guides/guide.ts";
import type { PlacedLink, WrittenLink } from "../links/link.ts";
import { withLinks } from "../links/render-links.ts";
import { NOWHERE, pathAndAnchorOf, type Target, urlOf } from "../links/target.ts";
import type { Formula } from "../math/delimiters.ts";
import { drawFormula } from "../math/draw.ts";
import type { SampleFiller } from "../samples/blocks.ts";
import { fragment, type Markup, markup } from "./markup.ts";

/** What the site knows, once `prepare.ts` has gone through the comments. */
export interface EmbedSources {
  targetOf(link: PlacedLink): Target;
  diagramOf?(source: string, place: Place | undefined): Element | undefined;
  /** What to make of the samples on one page. Without it, they are only highlighted. */
  sampleFiller?(links: Links): SampleFiller;
  onUndrawnFormula?(problem: string, place: Place | undefined): void;
}

/** For one page. `place` is where the text stands, from which its paths start. */
export interface Embeds {
  follow(written: string, place: Place | undefined): { url?: string; label?: string };
  /** Fills in the links and pictures of some markup, and draws its blocks of Mermaid and of mathematics. */
  fill(content: Markup, placeOf: PlaceOf): Markup;
  formula(formula: Formula, place: Place | undefined): Markup;
}

/** Where a URL or a piece of code was written. */
export type PlaceOf = (written: string) => Place | undefined;

const IS_WHOLE_URL = /^(?:https?:|mailto:|#)/i;

/** Whether some nodes have anything for `Embeds` to do. Only text that may have has a place. */
export function hasEmbeds(nodes: readonly DocNode[]): boolean {
  return nodes.some((node) => {
    if (node.kind === "text") return node.place !== undefined;
    const { href, src, target, xref, lang, language = lang } = node.attributes;
    const isLocal = href === undefined ? (target ?? xref) !== undefined : !IS_WHOLE_URL.test(href.trim());
    return isLocal || src !== undefined || /^(mermaid|math)$/i.test(language ?? "") || hasEmbeds(node.children);
  });
}

/** Finds things in a run of text. Undefined if none of it has a place. */
export function placesIn(nodes: readonly DocNode[]): PlaceOf | undefined {
  const placed = nodes.filter((node) => node.kind === "text").filter(({ place }) => place);
  if (placed.length === 0) return undefined;
  return (written) => {
    const node = placed.find(({ text }) => text.includes(written));
    if (!node?.place?.line) return (node ?? placed[0])?.place;
    const linesBefore = node.text.slice(0, node.text.indexOf(written)).split("\n").length - 1;
    return { file: node.place.file, line: node.place.line + linesBefore };
  };
}

export function createEmbeds(
  sources: EmbedSources,
  links: Links,
  settings: Pick<Settings, "trustHtml" | "remoteImages" | "apiPath">,
): Embeds {
  function targetOf(link: WrittenLink, place: Place | undefined): Target {
    const { written, isEmbedded } = link;
    if (!place) return placelessTarget(written, settings.apiPath);
    return IS_WHOLE_URL.test(written) && !isEmbedded
      ? { kind: "url", url: written }
      : sources.targetOf({ ...link, place });
  }

  function mathOf(formula: Formula, place: Place | undefined): Element | undefined {
    const drawing = drawFormula(formula);
    if ("math" in drawing) return drawing.math;
    sources.onUndrawnFormula?.(drawing.problem, place);
    return undefined;
  }

  function drawn(node: ElementContent, placeOf: PlaceOf): ElementContent {
    if (node.type !== "element") return node;
    const language = codeIn(node)?.language;
    if (language === "mermaid") return sources.diagramOf?.(textOf(node), placeOf(language)) ?? node;
    const math = language === "math" ? mathOf({ tex: textOf(node), isDisplay: true }, placeOf(language)) : undefined;
    if (math) return element("div", { className: ["formula"], tabIndex: 0 }, [math]);
    return { ...node, children: node.children.map((child) => drawn(child, placeOf)) };
  }

  function fill(content: Markup, placeOf: PlaceOf): Markup {
    return content.map((node) => {
      if (typeof node === "string") return node;
      if (node.kind === "element") return { ...node, children: fill(node.children, placeOf) };
      const linked = withLinks(node.nodes, {
        targetOf: (link) => targetOf(link, placeOf(link.written)),
        links,
        settings,
      });
      return fragment(
        linked.map((each) => drawn(each, placeOf)),
        node.slots,
      );
    });
  }

  return {
    fill,
    follow(written, place) {
      const target = targetOf({ written: written.trim() }, place);
      return { url: urlOf(target, links), label: target.label };
    },
    formula(formula, place) {
      const math = mathOf(formula, place);
      return [math ? fragment([math]) : markup("code", [formula.tex])];
    },
  };
}

/** Text without a place is a referenced library's, or has had its links resolved from the API's folder. */
function placelessTarget(written: string, apiPath: string): Target {
  if (written.startsWith("xref:")) return NOWHERE;
  if (URL.canParse(written) || /^([#/]|$)/.test(written)) return { kind: "url", url: written };
  const { path, anchor } = pathAndAnchorOf(written);
  return { kind: "path", path: posix.join(apiPath, path), anchor };
}
