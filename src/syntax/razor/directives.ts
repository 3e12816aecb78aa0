// What the directives of a Razor file add to its class. Each is turned into the C# that the Razor compiler makes of it.

import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type {
  AttributeSyntax,
  MemberDeclaration,
  TypeParameterSyntax,
  TypeSyntax,
  UsingSyntax,
} from "../declarations.ts";
import { parseFile } from "../parse-file.ts";
import { syntaxRules } from "../rules.ts";
import { positionOf, sourceOf } from "../source.ts";
import type { Directive, DirectiveName, RazorScan } from "./scan.ts";

/** What one directive says. */
export interface Contribution {
  name: DirectiveName;
  namespace?: string[];
  usings: UsingSyntax[];
  attributes: readonly AttributeSyntax[];
  typeParameters: readonly TypeParameterSyntax[];
  bases: TypeSyntax[];
  members: MemberDeclaration[];
}

export const COMPONENTS = "global::Microsoft.AspNetCore.Components";

const AS_CSHARP: Record<DirectiveName, (value: string) => string> = {
  attribute: (value) => `${value} class C { }`,
  implements: (value) => `class C : ${value} { }`,
  inherits: (value) => `class C : ${value} { }`,
  inject: (value) => `class C { [${COMPONENTS}.Inject] private ${value} { get; set; } }`,
  layout: (value) => `[${COMPONENTS}.Layout(typeof(${value}))] class C { }`,
  namespace: (value) => `namespace ${value} { }`,
  page: (value) => `[${COMPONENTS}.Route(${value})] class C { }`,
  typeparam: (value) => `class C<${value.replace(/\s|$/, "> ")} { }`,
  using: (value) => `using ${value};`,
};

/** A directive that is not valid is left out, and added to `diagnostics`. */
export function readDirectives(file: string, text: string, scan: RazorScan, diagnostics: Diagnostic[]): Contribution[] {
  const source = sourceOf(text);
  return scan.directives.flatMap((directive) => {
    const position = positionOf(source, directive.offset);
    const contribution = contributionOf(directive);
    if (contribution) {
      return { ...contribution, members: contribution.members.map((member) => ({ ...member, ...position })) };
    }
    diagnostics.push({
      rule: syntaxRules.syntaxError,
      message: `This @${directive.name} directive is not valid, so it was left out.`,
      remedy: "Correct the syntax.",
      place: { file, ...position },
    });
    return [];
  });
}

function contributionOf({ name, value }: Omit<Directive, "offset">): Contribution | undefined {
  return value === "" ? undefined : contributionIn(name, AS_CSHARP[name](value));
}

/** Takes what some C# declares: usings, a namespace, or the header and members of a class. */
export function contributionIn(name: DirectiveName, code: string): Contribution | undefined {
  const unit = parseFile("", code, [{ files: [], defines: [], usings: [] }]).variants[0]?.unit;
  if (!unit || unit.diagnostics.length > 0) return undefined;
  const { attributes = [], typeParameters = [], bases = [], members = [] } = unit.types[0] ?? {};
  return { name, namespace: unit.namespaces[0]?.name, usings: unit.usings, attributes, typeParameters, bases, members };
}
