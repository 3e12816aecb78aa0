// Checks the names in a comment against the symbol's parameters and type parameters.

import { parameterName } from "../comments/sections.ts";
import type { Report, Rule } from "../diagnostics/diagnostic.ts";
import { closestMatch } from "../diagnostics/suggest.ts";
import type { Api } from "../model/api.ts";
import type { DocElement } from "../model/doc/comment.ts";
import { allElements } from "../model/doc/nodes.ts";
import { documentedParameters, documentedTypeParameters } from "../model/doc/parameters.ts";
import { allTypeParameters } from "../model/generics.ts";
import { isMember } from "../model/kinds.ts";
import { labelWithType } from "../model/names.ts";
import type { DeclaredSymbol } from "../model/symbols.ts";
import { checkRules } from "./rules.ts";

/** Parameters and type parameters follow the same rules under other names. */
interface Kind {
  tag: string;
  noun: string;
  rules: Record<"missing" | "allMissing" | "stale" | "doubled" | "staleReference", Rule>;
}

const PARAMETER: Kind = {
  tag: "param",
  noun: "parameter",
  rules: {
    missing: checkRules.missingParam,
    allMissing: checkRules.noParams,
    stale: checkRules.staleParam,
    doubled: checkRules.doubledParam,
    staleReference: checkRules.staleParamref,
  },
};

const TYPE_PARAMETER: Kind = {
  tag: "typeparam",
  noun: "type parameter",
  rules: {
    missing: checkRules.missingTypeparam,
    allMissing: checkRules.noTypeparams,
    stale: checkRules.staleTypeparam,
    doubled: checkRules.doubledTypeparam,
    staleReference: checkRules.staleTypeparamref,
  },
};

/**
 * Reports undescribed parameters. If a comment only inherits, its gaps are reported on the comment that it inherits.
 */
export function checkMissingParameters(symbol: DeclaredSymbol, api: Api, report: Report): void {
  const doc = api.docOf(symbol);
  if (!doc || doc.isIncomplete || doc.inheritedFrom) return;
  function check({ tag, noun, rules }: Kind, names: string[], described: ReadonlyMap<string, unknown>): void {
    // The compiler accepts a comment that describes no parameter at all, and many libraries write them so.
    if (names.length > 0 && described.size === 0) {
      const message = `No ${noun} of '${labelWithType(symbol)}' is described.`;
      report({ rule: rules.allMissing, message, remedy: `Write a <${tag}> for ${names.join(", ")}.` });
      return;
    }
    for (const name of names.filter((each) => !described.has(each))) {
      const message = `The ${noun} '${name}' of '${labelWithType(symbol)}' is not described.`;
      report({ rule: rules.missing, message, remedy: `Describe it in <${tag} name="${name}">.` });
    }
  }
  check(PARAMETER, visibleParameterNames(symbol, api), doc.params);
  check(TYPE_PARAMETER, namesOf(symbol.typeParameters), doc.typeParams);
}

export function checkParameterNames(symbol: DeclaredSymbol, sections: readonly DocElement[], report: Report): void {
  const elements = allElements(sections);

  function check({ tag, noun, rules }: Kind, own: string[], around: string[]): void {
    const seen = new Set<string>();
    for (const element of elements) {
      const isReference = element.name === `${tag}ref`;
      if (!isReference && element.name !== tag) continue;
      const name = parameterName(element.attributes);
      const known = isReference ? [...own, ...around] : own;
      if (!known.includes(name)) {
        const message = `'${labelWithType(symbol)}' has no ${noun} '${name}'.`;
        const suggestion = closestMatch(name, known);
        const remedy = suggestion ? `Did you mean '${suggestion}'?` : `Rename or remove the <${element.name}>.`;
        report({ rule: isReference ? rules.staleReference : rules.stale, message, remedy, place: element.place });
      } else if (!isReference && seen.has(name)) {
        const message = `The ${noun} '${name}' is described twice.`;
        report({ rule: rules.doubled, message, remedy: `Keep one <${tag}>.`, place: element.place });
      }
      if (!isReference) seen.add(name);
    }
  }
  const hasSetter = isMember(symbol) && symbol.accessors.some(({ kind }) => kind !== "get");
  check(PARAMETER, [...namesOf(documentedParameters(symbol)), ...(hasSetter ? ["value"] : [])], []);
  const outer = symbol.container ? allTypeParameters(symbol.container) : [];
  check(TYPE_PARAMETER, namesOf(documentedTypeParameters(symbol)), namesOf(outer));
}

/**
 * The parameters that need a description: not an extension block's receiver, nor those of a hidden primary constructor.
 */
function visibleParameterNames(symbol: DeclaredSymbol, api: Api): string[] {
  if (isMember(symbol) || symbol.kind === "delegate") return namesOf(symbol.parameters);
  const isShown = symbol.members.some((member) => member.isPositional && api.shows(member));
  return isShown ? namesOf(documentedParameters(symbol)) : [];
}

function namesOf(named: readonly { name: string }[]): string[] {
  return named.map(({ name }) => name);
}
