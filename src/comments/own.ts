// What a symbol's own comments say, with the files that they name read in, and before anything is inherited.

import { dirname } from "node:path";
import type { Binding } from "../binder/binding.ts";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { replaceElements } from "../model/doc/nodes.ts";
import type { Declaration, DeclaredSymbol } from "../model/symbols.ts";
import { isInside } from "../workspace/files/containment.ts";
import { foldersUpFrom } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { fillCodeSources } from "./code-source.ts";
import type { CommentFiles } from "./files.ts";
import { expandIncludes } from "./include.ts";
import { type KnownSections, parseXml } from "./parse-xml.ts";
import { mergeParts, parameterName, sectionsOf } from "./sections.ts";
import type { Select } from "./select.ts";
import { reportOn } from "./suppression.ts";
import { bindCrefs, parseComment, unresolvedCrefs } from "./written.ts";
import { bindXrefs } from "./xrefs.ts";

export interface CommentContext {
  binding: Binding;
  settings: Settings;
  reader: Reader;
  files: CommentFiles;
  select: Select;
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
  const { binding, settings, files, select } = context;
  const text = declaration.comment?.text;
  if (text === undefined) return [];
  const report = reportOn(owner, declaration, context.report);
  const parsed = parseComment(declaration, context.known);
  if (parsed.problem) report(parsed.problem);

  let nodes: readonly DocNode[] = parsed.nodes;
  const hasIncludes = text.includes("<include");
  if (hasIncludes || /\ssource\s*=/.test(text)) {
    const folder = dirname(declaration.place.file);
    const folders = [folder, owner.assembly.file ? dirname(owner.assembly.file) : settings.root];
    nodes = expandIncludes(nodes, { files, select, folders, report });
    nodes = fillCodeSources(nodes, files, [...folders, ...sampleBases(folder, context)], report);
  }
  if (hasIncludes || text.includes("cref")) {
    nodes = bindCrefs(nodes, { binding, owner, declaration });
    for (const problem of unresolvedCrefs(nodes)) report(problem);
  }
  if (declaration.definedNames) nodes = withDefinedNames(nodes, declaration.definedNames);
  return sectionsOf(hasIncludes || text.includes("xref") ? bindXrefs(nodes, binding) : nodes);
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
  const bound = replaceElements(nodes, (tag) => {
    if (tag.attributes.cref === undefined) return undefined;
    const symbol = binding.find(tag.attributes.cref);
    return [{ ...tag, cref: symbol ? { kind: "symbol", symbol } : { kind: "unresolved", mayExist: true } }];
  });
  return sectionsOf(bindXrefs(bound, binding));
}
