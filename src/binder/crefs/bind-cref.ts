// Binds the `cref` attributes of doc comments: as the compiler does, and where that fails, as the author meant.

import { memoize } from "../../caching/memoize.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import type { Cref } from "../../model/doc/comment.ts";
import { dotted, lastPart, namespaceId, uidOf } from "../../model/ids.ts";
import { isType } from "../../model/kinds.ts";
import { isFromBinary } from "../../model/origins.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import { parseCref } from "../../syntax/cref.ts";
import type { Binding } from "../binding.ts";
import type { Find } from "../find.ts";
import { membersNamed } from "../names/member-index.ts";
import type { Compilation, Scope } from "../sources.ts";
import { doubtAbout, doubtAboutId, doubtInNamespace } from "./doubt.ts";
import type { Found } from "./lookup.ts";
import { type Miss, resolveCref } from "./resolve.ts";
import { suggestCref } from "./suggestion.ts";

const BROKEN: Cref = { kind: "unresolved", mayExist: false };
const MAY_EXIST: Cref = { kind: "unresolved", mayExist: true };

export function createCrefBinder(compilations: readonly Compilation[], find: Find): Binding["bindCref"] {
  const files = new Map(compilations.map((each) => [each.assembly, each.files]));
  const incomplete = new Set(compilations.filter(hasUnresolvedNames));
  const binderIn = memoize((scope: Scope) => memoize((text: string) => bindText(text, scope)));

  function bindText(text: string, scope: Scope): Cref {
    const syntax = parseCref(text);
    if (!syntax) return BROKEN;
    if (syntax.kind === "id") return bindId(syntax.id, scope, find);
    // An array, a pointer or a tuple is a valid type, but has no symbol to link to.
    if (syntax.kind === "type") return MAY_EXIST;

    const strict = resolveCref(syntax, { scope, isLenient: false });
    const resolution = strict.kind === "found" ? strict : resolveCref(syntax, { scope, isLenient: true });
    if (resolution.kind === "found") return crefOf(resolution.found, find);
    return missed(text, resolution, scope, incomplete.has(scope.view.compilation));
  }

  return (text, owner, declaration) => {
    const scope = files.get(owner.assembly)?.get(declaration.place.file)?.scopes.get(declaration);
    if (!scope) return MAY_EXIST;
    const cref = binderIn(scope)(text);
    // An assembly's compiler has marked the crefs that name nothing. Any other may name what is not public.
    if (cref.kind === "unresolved" && isFromBinary(owner.assembly) && !text.startsWith("!:")) return MAY_EXIST;
    const isOwnTypeParameter = cref.kind === "unresolved" && owner.typeParameters.some(({ name }) => name === text);
    return isOwnTypeParameter ? { kind: "typeParameter", name: text } : cref;
  };
}

function hasUnresolvedNames({ files, globals }: Compilation): boolean {
  return [...files.values(), ...globals.map(({ scope }) => scope.file)].some((file) => file.hasUnresolvedNames);
}

/**
 * Binds a cref that is written as an ID. The compiler does not check those, so authors leave off the parameters or the
 * namespace, or write `O:` for all overloads.
 */
function bindId(id: string, scope: Scope, find: Find): Cref {
  const symbol = find(id);
  if (symbol) return { kind: "symbol", symbol };
  const uid = id.slice(id.indexOf(":") + 1);
  // The ID of a member may spell an unresolved parameter type more fully than the source does.
  if (uid.includes("(")) return MAY_EXIST;
  const [, containerName, name] = /^(.*)\.([^.`]*)/.exec(uid) ?? [];
  const found = find(`T:${containerName}`);
  const container = found && isType(found) ? found : undefined;
  const namesakes = container && name ? membersNamed(container, name.replace("#", ".")) : [];
  if (namesakes.length > 0) return crefOfSymbols([...namesakes]);

  const syntax = parseCref(uid);
  const resolution = syntax?.kind === "name" ? resolveCref(syntax, { scope, isLenient: true }) : undefined;
  if (resolution?.kind === "found") return crefOf(resolution.found, find);
  if (!container && id.startsWith("T:")) return missedTypeId(uid, scope, find);
  return doubtAboutId(container, scope) === "none" ? BROKEN : MAY_EXIST;
}

/**
 * Authors use an ID to name a type in an assembly that they do not reference, so an unknown one is reported only if it
 * looks like a misspelling.
 */
function missedTypeId(uid: string, scope: Scope, find: Find): Cref {
  const name = lastPart(uid);
  const namespace = find(namespaceId(uid.slice(0, -name.length - 1)));
  if (namespace?.kind !== "namespace" || doubtInNamespace(uid, scope, false) === "real") return MAY_EXIST;
  const meant = closestMatch(
    name,
    namespace.types.map((type) => lastPart(uidOf(type))),
  );
  if (meant === undefined) return MAY_EXIST;
  return { kind: "unresolved", mayExist: false, suggestion: `T:${dotted(namespace.name, meant)}` };
}

function missed(text: string, miss: Miss, scope: Scope, isIncomplete: boolean): Cref {
  const doubt = doubtAbout(miss, scope, isIncomplete);
  if (doubt === "real") return MAY_EXIST;
  const suggestion = suggestCref(text, miss, scope);
  return { kind: "unresolved", mayExist: doubt === "slight" && suggestion === undefined, suggestion };
}

function crefOf(found: readonly Found[], find: Find): Cref {
  const [first] = found;
  if (first?.kind === "parameter") return { kind: "typeParameter", name: first.parameter.name };
  const symbols = found.flatMap((each) => {
    if (each.kind === "namespace") return find(namespaceId(each.name)) ?? [];
    if (each.kind === "member") return [each.member];
    return each.kind === "named" ? [each.symbol] : [];
  });
  return crefOfSymbols(symbols);
}

function crefOfSymbols(symbols: ApiSymbol[]): Cref {
  const [symbol, ...others] = symbols;
  if (!symbol) return MAY_EXIST;
  return others.length === 0 ? { kind: "symbol", symbol } : { kind: "ambiguous", candidates: symbols };
}
