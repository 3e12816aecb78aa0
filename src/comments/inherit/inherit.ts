// Expands `inheritdoc`, written or implied, in one symbol's comment. Where it needs another symbol's comment it
// yields that symbol, so that a chain of any length takes no stack.

import type { Report } from "../../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { allElements, isElement, replaceElements } from "../../model/doc/nodes.ts";
import { isSectionTag } from "../../model/doc/tags.ts";
import { isMember } from "../../model/kinds.ts";
import { labelWithType } from "../../model/names.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import { isWithinLimits, tooLarge } from "../limits.ts";
import { isCompiled } from "../own.ts";
import { commentRules } from "../rules.ts";
import { hasContent, sectionsOf, subjectOf } from "../sections.ts";
import type { Select } from "../select.ts";
import { adapt } from "./adapt.ts";
import {
  counterpartsOf,
  defaultSources,
  hasUnknownAncestor,
  hasUnknownCounterpart,
  namedSources,
  type Source,
} from "./sources.ts";

export interface Expanded {
  sections: readonly DocElement[];
  /** The symbol on which the summary is written, if that is another. */
  inheritedFrom?: DeclaredSymbol;
  /** It inherits from something whose comment csdoc cannot read. */
  isIncomplete?: boolean;
  /** Its `inheritdoc` is part of a cycle, so `sections` holds only what it says itself. */
  isCyclic?: boolean;
}

export type Expansion<Result> = Generator<DeclaredSymbol, Result, Expanded>;

/** The symbol whose comment inherits. */
export interface Inheritor {
  symbol: DeclaredSymbol;
  select: Select;
  report: Report;
}

/** What one `inheritdoc` gives. */
interface Taken extends Omit<Expanded, "sections"> {
  nodes: readonly DocNode[];
}

const NOTHING: Taken = { nodes: [] };

export function* inherit(own: readonly DocElement[], inheritor: Inheritor): Expansion<Expanded> {
  const { symbol } = inheritor;
  if (own.length === 0 && isMember(symbol)) {
    const taken = yield* takeFrom(counterpartsOf(symbol), undefined, undefined, inheritor);
    return addSections(
      { sections: own, isIncomplete: taken.nodes.length === 0 && hasUnknownCounterpart(symbol) },
      taken,
    );
  }

  if (!allElements(own).some(isInheritdoc)) return { sections: own };

  const nested = own.filter((section) => !isInheritdoc(section));
  let expanded = yield* fillNested(nested, inheritor);
  for (const tag of own.filter(isInheritdoc)) expanded = addSections(expanded, yield* take(tag, undefined, inheritor));
  return expanded;
}

export function withoutInheritdoc(sections: readonly DocElement[]): DocElement[] {
  return replaceElements(sections, (tag) => (isInheritdoc(tag) ? [] : undefined)).filter(isElement);
}

function isInheritdoc({ name }: DocElement): boolean {
  return name === "inheritdoc";
}

/** Within a section, the tag takes the content of the same section of its source. */
function* fillNested(own: readonly DocElement[], inheritor: Inheritor): Expansion<Expanded> {
  const expanded: Expanded = { sections: own };
  const contents = new Map<DocElement, readonly DocNode[]>();
  for (const section of own) {
    for (const tag of allElements(section.children).filter(isInheritdoc)) {
      const { nodes, isIncomplete, inheritedFrom } = yield* take(tag, section, inheritor);
      contents.set(tag, nodes);
      expanded.isIncomplete ||= isIncomplete;
      if (isIncomplete && section.name === "summary") expanded.inheritedFrom = inheritedFrom;
    }
  }
  const [first] = contents.keys();
  if (!first) return expanded;

  const sections = replaceElements(own, (tag) => contents.get(tag)).filter(isElement);
  if (isWithinLimits(sections)) return { ...expanded, sections };
  inheritor.report(tooLarge("inheritdoc", first.place));
  return { sections: withoutInheritdoc(own) };
}

/** Adds the inherited sections, except those that the inheritor has written itself. */
function addSections(expanded: Expanded, taken: Taken): Expanded {
  const said = new Set(expanded.sections.filter((s) => hasContent(s) || s.name === "seealso").map(subjectOf));
  const added = sectionsOf(taken.nodes).filter((section) => !said.has(subjectOf(section)));
  const addedSubjects = new Set(added.map(subjectOf));
  const takesSummary = !said.has("summary") && (taken.isIncomplete || addedSubjects.has("summary"));
  return {
    sections: expanded.sections.filter((section) => !addedSubjects.has(subjectOf(section))).concat(added),
    inheritedFrom: takesSummary ? taken.inheritedFrom : expanded.inheritedFrom,
    isIncomplete: expanded.isIncomplete || taken.isIncomplete,
  };
}

function* take(tag: DocElement, section: DocElement | undefined, inheritor: Inheritor): Expansion<Taken> {
  const { symbol } = inheritor;
  if (tag.cref?.kind === "unresolved") return { nodes: [], isIncomplete: tag.cref.mayExist };
  const sources = tag.cref ? namedSources(tag.cref, symbol) : defaultSources(symbol);
  const taken = yield* takeFrom(sources, tag, section, inheritor);
  if (taken.nodes.length > 0 || taken.isIncomplete) return taken;
  if (!tag.cref && hasUnknownAncestor(symbol)) return { nodes: [], isIncomplete: true };

  if (taken.isCyclic) warn(tag, inheritor, "This <inheritdoc> leads back to itself.", "Write the text on one of them.");
  if (sources.length === 0 && !hasOtherCommentedPart(symbol)) {
    const message = `'${labelWithType(symbol)}' has nothing to inherit a comment from.`;
    warn(tag, inheritor, message, "Name a source with 'cref', or write the comment out.");
  }
  return taken;
}

/** On one part of a partial symbol, the tag is how authors point at the comment on another. */
function hasOtherCommentedPart({ declarations }: DeclaredSymbol): boolean {
  return (
    declarations.length > 1 &&
    declarations.some(({ comment }) => comment && comment.text !== "" && !/<inheritdoc/i.test(comment.text))
  );
}

/** From the first source that has something to give. */
function* takeFrom(
  sources: readonly Source[],
  tag: DocElement | undefined,
  section: DocElement | undefined,
  inheritor: Inheritor,
): Expansion<Taken> {
  let fallback = NOTHING;
  for (const source of sources) {
    const { sections, inheritedFrom = source.symbol, isIncomplete, isCyclic } = yield source.symbol;
    const nodes = sections.length === 0 ? [] : choose(sections, source, tag, section, inheritor);
    if (nodes.length > 0) return { nodes, inheritedFrom, isIncomplete };
    if (fallback !== NOTHING) continue;
    if (isCyclic) fallback = { nodes, isCyclic };
    else if (isIncomplete || (sections.length === 0 && isCompiled(source.symbol))) {
      fallback = { nodes, inheritedFrom, isIncomplete: true };
    }
  }
  return fallback;
}

function choose(
  sections: readonly DocElement[],
  source: Source,
  tag: DocElement | undefined,
  section: DocElement | undefined,
  inheritor: Inheritor,
): readonly DocNode[] {
  const path = tag?.attributes.path?.trim();
  if (!tag || !path) {
    const adapted = adapt(sections, source, inheritor.symbol);
    // What `overloads` says is said once for all of them.
    if (!section) return adapted.filter((node) => !isElement(node) || node.name !== "overloads");
    return adapted.flatMap((node) => (isElement(node) && subjectOf(node) === subjectOf(section) ? node.children : []));
  }
  const selected = selectFrom(sections, path, section, inheritor.select);
  if (!selected) warn(tag, inheritor, `The path '${path}' cannot be evaluated as XPath.`, "Correct it.");
  if (selected?.length === 0 && tag.cref?.kind === "symbol") {
    const message = `The path '${path}' selects nothing in the comment on '${labelWithType(source.symbol)}'.`;
    warn(tag, inheritor, message, "Correct it.");
  }
  // Within a section, a selected `param` gives its text, whether or not the inheritor has such a parameter.
  const nodes = (selected ?? []).flatMap((node) => (section ? contentOf(node) : [node]));
  return adapt(nodes, source, inheritor.symbol);
}

/** Within a section, Sandcastle starts a relative path at the same section of the source. */
function selectFrom(sections: readonly DocElement[], path: string, within: DocElement | undefined, select: Select) {
  const selected = select(sections, path);
  if (selected?.length !== 0 || !within || path.startsWith("/")) return selected;
  const same = sections.find((section) => subjectOf(section) === subjectOf(within));
  return same ? select(same.children, path) : selected;
}

function contentOf(node: DocNode): readonly DocNode[] {
  return isElement(node) && isSectionTag(node.name) ? node.children : [node];
}

function warn({ place }: DocElement, { report }: Inheritor, message: string, remedy: string): void {
  report({ rule: commentRules.nothingToInherit, message, remedy, place });
}
