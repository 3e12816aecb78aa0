// Reads a `.razor` file as the partial class that the Razor compiler makes of it.

import { once } from "../../caching/memoize.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { nameWithoutExtension } from "../../workspace/files/paths.ts";
import type { Target } from "../../workspace/workspace.ts";
import type { MemberDeclaration, ParsedFile, TypeDeclaration } from "../declarations.ts";
import { LimitExceeded } from "../limits.ts";
import { parseFile, refusalOf, type UnitReader } from "../parse-file.ts";
import { readBody } from "../read/type-declarations.ts";
import { syntaxRules } from "../rules.ts";
import { positionOf, sourceOf } from "../source.ts";
import { codeOf, withoutTemplates } from "./code.ts";
import { COMPONENTS, type Contribution, contributionIn, readDirectives } from "./directives.ts";
import { type RazorScan, scanRazor } from "./scan.ts";

/** What decides a component's class beside its own text. */
export interface Surroundings {
  rootNamespace: string;
  /** From the project's folder down to the component's. */
  folders: string[];
  /** The `_Imports.razor` files that apply, outermost first. */
  imports: Imports[];
}

export interface Imports {
  /** How many of the component's `folders` lead to it. */
  depth: number;
  directives: Contribution[];
}

/** What every component has unless it says otherwise. */
const defaults = once(() =>
  contributionIn(
    "inherits",
    `using global::System;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Threading.Tasks;
    using ${COMPONENTS};
    class C : ${COMPONENTS}.ComponentBase
    {
      protected override void BuildRenderTree(${COMPONENTS}.Rendering.RenderTreeBuilder __builder) { }
    }`,
  ),
);

/** The class has no name in its file, so it stands at the start. So do the members that the file does not write. */
const START = { line: 1, column: 1 };

/** The grammar must be loaded. */
export function parseComponent(
  path: string,
  text: string,
  targets: readonly Target[],
  around: Surroundings,
): ParsedFile {
  const diagnostics: Diagnostic[] = [];
  const scan = scanReporting(path, text, diagnostics);
  const own = readDirectives(path, text, scan, diagnostics);
  const imported = [defaults() ?? [], ...around.imports.map(({ directives }) => directives)].flat();
  const all = [...imported, ...own];
  const header = headerOf(asIdentifier(nameWithoutExtension(path)), all);
  const name = namespaceOf([...around.imports, { depth: around.folders.length, directives: own }], around);
  const usings = all.flatMap((each) => each.usings);
  const members = membersOf(imported, own);

  const read: UnitReader = (tokens, shared) => {
    const type: TypeDeclaration = { ...header, members: [...members], nestedTypes: [], extensions: [] };
    readBody(tokens, { from: 0, to: tokens.count }, type, shared);
    const body = { usings, namespaces: [], types: [withoutTemplates(type)] };
    if (name.length === 0) return { ...body, attributes: [] };
    return { usings: [], namespaces: [{ ...body, name }], types: [], attributes: [] };
  };
  const variants = parseFile(path, codeOf(text, scan), targets, read).variants.map((variant) => ({
    ...variant,
    unit: { ...variant.unit, diagnostics: [...diagnostics, ...variant.unit.diagnostics] },
  }));
  return { path, variants };
}

/** The directives of an `_Imports.razor`. Its faults are added to `diagnostics`. */
export function parseImports(path: string, text: string, diagnostics: Diagnostic[]): Contribution[] {
  const directives = readDirectives(path, text, scanReporting(path, text, diagnostics), diagnostics);
  return directives.filter(({ name }) => name !== "page");
}

function scanReporting(file: string, text: string, diagnostics: Diagnostic[]): RazorScan {
  try {
    const scan = scanRazor(text);
    if (scan.unclosed === undefined) return scan;
    diagnostics.push({
      rule: syntaxRules.syntaxError,
      message: "What starts here is never closed, so the members and directives after it may be missing.",
      remedy: "Close its brackets, elements and comments.",
      place: { file, ...positionOf(sourceOf(text), scan.unclosed) },
    });
    return scan;
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    diagnostics.push(refusalOf(file, text, error));
    return { directives: [], blocks: [], islands: [] };
  }
}

function headerOf(name: string, directives: readonly Contribution[]) {
  const base = directives.findLast((each) => each.name === "inherits");
  const interfaces = directives.filter((each) => each.name === "implements");
  return {
    kind: "class",
    name,
    ...START,
    access: "public",
    modifiers: ["partial"],
    attributes: directives.flatMap((each) => each.attributes),
    typeParameters: directives.flatMap((each) => each.typeParameters),
    bases: [base, ...interfaces].flatMap((each) => each?.bases ?? []),
  } satisfies Partial<TypeDeclaration>;
}

/** Of two `@inject`s of one name, the nearer one holds. */
function membersOf(imported: readonly Contribution[], own: readonly Contribution[]): MemberDeclaration[] {
  const members: MemberDeclaration[] = [
    ...imported.flatMap((each) => each.members).map((member) => ({ ...member, ...START, isFromRazor: true })),
    ...own.flatMap((each) => each.members),
  ];
  return [...new Map(members.map((member) => [member.name, member])).values()];
}

/** The nearest `@namespace`, or else the project's, and then the folders from there down. */
function namespaceOf(files: readonly Imports[], { rootNamespace, folders }: Surroundings): string[] {
  const stated = files.flatMap(({ depth, directives }) =>
    directives.flatMap(({ namespace }) => (namespace ? { namespace, depth } : [])),
  );
  const { namespace, depth } = stated.at(-1) ?? { namespace: rootNamespace.split(".").filter(Boolean), depth: 0 };
  return [...namespace, ...folders.slice(depth)].map(asIdentifier);
}

/** `2-up` becomes `_2_up`. */
function asIdentifier(name: string): string {
  return name.replace(/[^\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]/gu, "_").replace(/^(?![\p{L}\p{Nl}_])/u, "_");
}
