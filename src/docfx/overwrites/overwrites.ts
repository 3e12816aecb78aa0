// Lays overwrite files over the comments of the symbols that they name.

import { memoize } from "../../caching/memoize.ts";
import { addToGroup } from "../../collections/group.ts";
import type { DocfxSection } from "../../config/docfx-section.ts";
import { isMarkdown, type PlannedFile, pagePath } from "../../markdown/guides/plan.ts";
import { createSymbolFinder } from "../../markdown/links/find-symbol.ts";
import type { XrefMaps } from "../../markdown/xref-maps/xref-maps.ts";
import type { Api } from "../../model/api.ts";
import type { DocComment, DocElement, DocNode } from "../../model/doc/comment.ts";
import { element, isBlank } from "../../model/doc/nodes.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import type { Context } from "../../workspace/context.ts";
import { createXrefLinker, withXrefsLinked } from "../comment-xrefs.ts";
import { docfxDialect } from "../dialect.ts";
import { mappedFiles } from "../mappings.ts";
import { docfxRules } from "../rules.ts";
import { entriesOf, listAt, textAt, textsAt, valueAt } from "../values.ts";
import { CONTENT, type OverwriteSection, overwriteSections } from "./file.ts";
import { type ProseContext, proseOf } from "./prose.ts";

const PROPERTIES = ["uid", "summary", "remarks", "conceptual", "example", "exceptions", "seealso", "syntax"];
const NO_COMMENT: DocComment = {
  params: new Map(),
  typeParams: new Map(),
  examples: [],
  exceptions: [],
  permissions: [],
  seeAlso: [],
};

type Change = (comment: DocComment) => DocComment;

/** The API with its comments as DocFX would show them. */
export async function withDocfxComments(
  api: Api,
  section: DocfxSection,
  context: Context,
  xrefs?: XrefMaps,
): Promise<Api> {
  const { settings, reader, report } = context;
  const linkRoot = reader.locate(settings.root, section.folder);
  const files = mappedFiles(section.overwrite, linkRoot, reader, report).filter(({ file }) => isMarkdown(file));
  // The plan of the guides reports what is wrong with these.
  const listed = (mappings: DocfxSection["content"]): PlannedFile[] =>
    files.length > 0 ? mappedFiles(mappings, linkRoot, reader, () => {}) : [];
  const pages = listed(section.content).map(({ file, path }) => ({ file, path: pagePath(path) }));
  const plan = { pages, resources: listed(section.resource), linkRoot, dialect: docfxDialect(section, settings) };
  const linkXref = createXrefLinker(api, xrefs, report);
  const sections = files.flatMap(({ file }) => overwriteSections(file, reader.text(file, report) ?? "", report));
  const changes = await changesById(sections, api, { ...context, plan, linkXref });

  function docOf(symbol: ApiSymbol): DocComment | undefined {
    const own = api.docOf(symbol);
    let comment = own && withXrefsLinked(own, linkXref);
    for (const change of changes.get(symbol.id) ?? []) comment = change(comment ?? NO_COMMENT);
    return comment;
  }
  return { ...api, docOf: memoize(docOf) };
}

async function changesById(
  sections: OverwriteSection[],
  api: Api,
  context: ProseContext,
): Promise<Map<string, Change[]>> {
  const symbols = createSymbolFinder(api);
  const changes = new Map<string, Change[]>();
  for (const section of sections) {
    const { uid, header, place } = section;
    const symbol = symbols.byUid(uid)?.symbol;
    if (!symbol) {
      // Globs often take in the guides as well, and their uids name the guides themselves.
      if (context.plan.pages.some(({ file }) => file === place.file)) continue;
      const message = `'${uid}' names no documented symbol, so its text is not shown.`;
      context.report({ rule: docfxRules.unmatchedOverwrite, message, remedy: "Correct the uid.", place });
      continue;
    }
    for (const [key] of entriesOf(header).filter(([name]) => !PROPERTIES.includes(name))) {
      const remedy = `An overwrite file can set ${PROPERTIES.slice(1).join(", ")}.`;
      context.report({ rule: docfxRules.unsupportedSetting, message: `"${key}" does not carry over.`, remedy, place });
    }
    addToGroup(changes, symbol.id, await changeOf(section, context));
  }
  return changes;
}

async function changeOf({ header, body, placesBody, place }: OverwriteSection, context: ProseContext): Promise<Change> {
  async function prose(written: string | undefined): Promise<DocNode[] | undefined> {
    if (written === undefined) return undefined;
    const nodes = await proseOf(
      written === CONTENT ? body : "\n".repeat((place.line ?? 1) - 1) + written,
      place.file,
      context,
    );
    return isBlank(nodes) ? undefined : nodes;
  }

  async function described(list: unknown[], key: string): Promise<[string, DocNode[]][]> {
    const pairs: [string, DocNode[]][] = [];
    for (const item of list) pairs.push([textAt(item, key) ?? "", (await prose(textAt(item, "description"))) ?? []]);
    return pairs;
  }

  function pointer(name: string, target: string, children: DocNode[]): DocElement {
    if (/^https?:/.test(target)) return element(name, children, { href: target });
    const [link] = context.linkXref(`xref:${encodeURIComponent(target)}`, [], place);
    return link?.kind === "element" ? { ...link, name, children } : element(name, children, { cref: target });
  }

  const syntax = valueAt(header, "syntax");
  const summary = await prose(textAt(header, "summary"));
  const conceptual = await prose(placesBody ? textAt(header, "conceptual") : CONTENT);
  const remarks = await prose(textAt(header, "remarks"));
  const returns = await prose(textAt(valueAt(syntax, "return"), "description"));
  const params = await described(listAt(syntax, "parameters"), "id");
  const typeParams = await described(listAt(syntax, "typeParameters"), "id");
  const examples: DocElement[] = [];
  for (const text of textsAt(header, "example")) examples.push(element("example", (await prose(text)) ?? []));
  const thrown = await described(listAt(header, "exceptions"), "type");
  const exceptions = thrown.map(([type, nodes]) => pointer("exception", type, nodes));
  const seeAlso = listAt(header, "seealso").map((item) => pointer("seealso", textAt(item, "linkId") ?? "", []));

  return (comment) => ({
    ...comment,
    summary: summary ?? comment.summary,
    inheritedFrom: summary ? undefined : comment.inheritedFrom,
    remarks: conceptual ? [...conceptual, ...(remarks ?? comment.remarks ?? [])] : (remarks ?? comment.remarks),
    ...(comment.value ? { value: returns ?? comment.value } : { returns: returns ?? comment.returns }),
    params: new Map([...comment.params, ...params]),
    typeParams: new Map([...comment.typeParams, ...typeParams]),
    examples: examples.length > 0 ? examples : comment.examples,
    exceptions: merged(comment.exceptions, exceptions),
    seeAlso: merged(comment.seeAlso, seeAlso),
  });
}

/** A new entry replaces an old one with the same target. */
function merged(old: readonly DocElement[], added: DocElement[]): DocElement[] {
  const targetOf = ({ cref, attributes }: DocElement) =>
    cref?.kind === "symbol" ? cref.symbol.id : (attributes.cref ?? attributes.href);
  const replaced = new Set(added.map(targetOf));
  return [...old.filter((entry) => !replaced.has(targetOf(entry))), ...added];
}
