// Makes using directives into imports that are bound when a lookup first needs them.
import { isLargerThan } from "../../model/generics.ts";
import type { UsingSyntax } from "../../syntax/declarations.ts";
import { binderRules } from "../rules.ts";
import { reportTangle } from "../sources.ts";
import { bindName, bindType } from "./bind-type.ts";
import type { Imports, Meaning, Scope } from "./scopes.ts";

/** Aliases that each name the one before twice double in size at every step. */
const MOST_NAMES = 1000;

/** `scope` is that of the directives without them, as usings do not see their neighbours. */
export function importsOf(usings: readonly UsingSyntax[], scope: Scope): Imports {
  const imports: Imports = { aliases: new Map(), containers: [], known: undefined };
  for (const using of usings) {
    if (using.alias === undefined) imports.containers.push(bindLater(using, scope));
    else imports.aliases.set(using.alias, bindLater(using, scope));
  }
  return imports;
}

function bindLater({ target, alias }: UsingSyntax, scope: Scope): () => Meaning | undefined {
  let isStarted = false;
  let meaning: Meaning | undefined;
  return () => {
    if (!isStarted) {
      isStarted = true;
      meaning = (target.kind === "name" ? bindName(target, scope) : undefined) ?? bindType(target, scope);
      if (alias && meaning.kind !== "namespace" && isLargerThan(MOST_NAMES, [meaning])) meaning = refuse(alias, scope);
    }
    return meaning;
  };
}

function refuse(alias: string, { view }: Scope): Meaning {
  const { file } = view.compilation.parsed.project;
  reportTangle(view.sources, {
    rule: binderRules.oversizedType,
    message: `The alias ${alias} stands for a type of more than ${MOST_NAMES} names, so it is shown as written.`,
    remedy: "Declare a class or a struct for it.",
    place: file ? { file } : undefined,
  });
  return { kind: "unresolved", name: alias, args: [] };
}
