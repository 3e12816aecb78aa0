// Makes using directives into imports that are bound when a lookup first needs them.
import type { UsingSyntax } from "../../syntax/declarations.ts";
import { bindName, bindType } from "./bind-type.ts";
import type { Imports, Meaning, Scope } from "./scopes.ts";

/** `scope` is that of the directives without them, as usings do not see their neighbours. */
export function importsOf(usings: readonly UsingSyntax[], scope: Scope): Imports {
  const imports: Imports = { aliases: new Map(), containers: [] };
  for (const using of usings) {
    if (using.alias === undefined) imports.containers.push(bindLater(using, scope));
    else imports.aliases.set(using.alias, bindLater(using, scope));
  }
  return imports;
}

function bindLater({ target }: UsingSyntax, scope: Scope): () => Meaning | undefined {
  let isStarted = false;
  let meaning: Meaning | undefined;
  return () => {
    if (!isStarted) {
      isStarted = true;
      meaning = (target.kind === "name" ? bindName(target, scope) : undefined) ?? bindType(target, scope);
    }
    return meaning;
  };
}
