// Makes using directives into imports that are bound when a lookup first needs them.
import { isLargerThan } from "../../model/generics.ts";
import type { UsingSyntax } from "../../syntax/declarations.ts";
import { binderRules } from "../rules.ts";
import type { Imports, Meaning, Scope } from "../sources.ts";
import { reportCycle } from "../sources.ts";
import { bindName, bindType } from "./bind-type.ts";

/**
 * Limits the size of an alias's type. In a chain where each alias uses the previous one twice, it doubles at every
 * step.
 */
const MOST_NAMES = 1000;

const NO_ALIASES: Imports["aliases"] = new Map();

/** `scope` must not include these directives, because one using cannot see another of the same list. */
export function importsOf(usings: readonly UsingSyntax[], scope: Scope): Imports {
  const aliases = usings.flatMap((using) =>
    using.alias === undefined ? [] : [[using.alias, bindLater(using, scope)] as const],
  );
  const containers = usings.filter((using) => using.alias === undefined).map((using) => bindLater(using, scope));
  return { aliases: aliases.length === 0 ? NO_ALIASES : new Map(aliases), containers, known: undefined };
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
  reportCycle(view.sources, {
    rule: binderRules.oversizedType,
    message: `The alias ${alias} stands for a type of more than ${MOST_NAMES} names, so it is shown as written.`,
    remedy: "Declare a class or a struct for it.",
    place: file ? { file } : undefined,
  });
  return { kind: "unresolved", name: alias, args: [] };
}
