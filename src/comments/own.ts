// What a symbol's own comments say, with the files that they name read in, and before anything is inherited.

import { dirname } from "node:path";
import type { Binding } from "../binder/binding.ts";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { element, replaceElements } from "../model/doc/nodes.ts";
import { plainText } from "../model/doc/text.ts";
import type { Declaration, DeclaredSymbol, NamespaceSymbol, RawComment } from "../model/symbols.ts";
import { isInside } from "../workspace/files/containment.ts";
import { foldersUpFrom } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { fillCodeSources } from "./code-source.ts";
import type { CommentFiles } from "./files.ts";
import { expandIncludes } from "./include.ts";
import { droppedComments } from "./misplaced.ts";
import { type KnownSections, parseXml } from "./parse-xml.ts";
import { mergeParts, parameterName, sectionsOf, subjectOf } from "./sections.ts";
import type { Select } from "./select.ts";
import type { SharedContent } from "./shared-content.ts";
import { respell } from "./spellings.ts";
import { reportOn } from "./suppression.ts";
import { bindCrefs, mayHaveCrefs, parseComment, unresolvedCrefs } from "./written.ts";
import { bindXrefs } from "./xrefs.ts";

export interface CommentContext {
  binding: Binding;
  settings: Settings;
  reader: Reader;
  files: CommentFiles;
  select: Select;
  sharedContent: SharedContent;
  report: Report;
  /** Shares repeated sections between comments. Absent where every element needs its own place in the source. */
  known?: KnownSections;
}

export function ownSections(owner: DeclaredSymbol, context: CommentContext): readonly DocElement[] {
  if (isCompiled(owner)) return installedSections(owner, context.binding);
  return mergeParts(owner.declarations.map((declaration) => sectionsAt(owner, declaration, context)));
}

export function isCompiled({ assembly }: DeclaredSymbol): boolean {
  return assembly.origin === "platform" || assembly.origin === "package";
}

/** The comment on one declaration. Its faults are reported here. */
export function sectionsAt(owner: DeclaredSymbol, declaration: Declaration, context: CommentContext): DocElement[] {
  const { comment } = declaration;
  if (!comment) return [];
  const report = reportOn(owner, declaration, context.report);
  for (const problem of droppedComments(declaration)) report(problem);
  const sections = readSections(comment, owner, declaration, context);

  // A comment in the parameter list stands for a `param`, or adds to it.
  for (const { name, comment: written } of comment.ofParameters ?? []) {
    const parts = readSections(written, owner, declaration, context);
    const content = parts.length === 1 && parts[0] ? parts[0].children : parts;
    const index = sections.findIndex((section) => subjectOf(section) === `param ${name}`);
    const stated = sections[index];
    if (!stated) sections.push(element("param", content, { name }));
    else if (plainText(stated.children) !== plainText(content)) {
      sections[index] = { ...stated, children: [element("para", stated.children), element("para", content)] };
    }
  }
  return sections;
}

function readSections(
  comment: RawComment,
  owner: DeclaredSymbol,
  declaration: Declaration,
  context: CommentContext,
): DocElement[] {
  const { binding, settings, files, select } = context;
  const { text } = comment;
  const report = reportOn(owner, declaration, context.report);
  const parsed = parseComment(comment, declaration.place.file, context.known);
  for (const problem of parsed.problems) report(problem);

  let { nodes } = parsed;
  const readsFiles = /<(?:include|token|cite)\b|\ssource\s*=/i.test(text);
  if (readsFiles) {
    const folder = dirname(declaration.place.file);
    const folders = [folder, owner.assembly.file ? dirname(owner.assembly.file) : settings.root];
    nodes = context.sharedContent(expandIncludes(nodes, { files, select, folders, report }), report);
    nodes = fillCodeSources(nodes, files, [...folders, ...sampleBases(folder, context)], report);
  }
  if (readsFiles || mayHaveCrefs(comment)) {
    nodes = bindCrefs(nodes, { binding, owner, declaration });
    for (const problem of unresolvedCrefs(nodes)) report(problem);
  }
  if (declaration.definedNames) nodes = withDefinedNames(nodes, declaration.definedNames);
  return sectionsOf(readsFiles || text.includes("xref") ? bindXrefs(nodes, binding) : nodes);
}

/** The comments above its `namespace` declarations. Each is read on behalf of one of the namespace's types. */
export function namespaceSections({ commented = [], types }: NamespaceSymbol, context: CommentContext): DocElement[][] {
  return commented.map(({ assembly, declaration }) => {
    const owner = types.find((type) => type.assembly === assembly) ?? types[0];
    return owner ? sectionsAt(owner, declaration, context) : [];
  });
}

/** Each part of a partial member is commented in its own names, and readers see the definition's. */
function withDefinedNames(nodes: readonly DocNode[], names: NonNullable<Declaration["definedNames"]>) {
  return replaceElements(nodes, (tag) => {
    const kind = tag.name.replace(/ref$/, "");
    const name = kind === "param" || kind === "typeparam" ? names[kind].get(parameterName(tag.attributes)) : undefined;
    return name === undefined ? undefined : [{ ...tag, attributes: { ...tag.attributes, name } }];
  });
}

/** Other tools take samples from a base folder that their own project names, which is most often one of these. */
function sampleBases(folder: string, { settings: { repository }, reader }: CommentContext): string[] {
  const above = foldersUpFrom(folder).filter((each) => isInside(each, repository));
  return [...above, ...["docs", "doc", "documentation"].map((name) => reader.locate(repository, name))];
}

/** The compiler wrote this XML, so its crefs are IDs. */
function installedSections(owner: DeclaredSymbol, binding: Binding): DocElement[] {
  const xml = binding.installedCommentOf(owner);
  if (xml === undefined) return [];
  const { nodes } = parseXml(xml);
  const bound = replaceElements(respell(nodes), (tag) => {
    if (tag.attributes.cref === undefined) return undefined;
    const symbol = binding.find(tag.attributes.cref);
    return [{ ...tag, cref: symbol ? { kind: "symbol", symbol } : { kind: "unresolved", mayExist: true } }];
  });
  return sectionsOf(bindXrefs(bound, binding));
}
