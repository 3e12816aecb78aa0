// Links to sites that publish no xref map, by a URL pattern for each namespace. A pattern gives a URL for any name at all,
// so it is used only where the name's namespace is certain.
import type { Settings } from "../../config/settings.ts";
import type { Api } from "../../model/api.ts";
import { dotted, nameWithArity, uidOf, withoutArity } from "../../model/ids.ts";
import { isMember } from "../../model/kinds.ts";
import type { ApiSymbol, UnresolvedType } from "../../model/symbols.ts";
import { LEARN_PATTERN, learnUrlOf } from "../../platform/learn.ts";
import { DEFAULT_PATTERNS } from "./default-patterns.ts";
import type { XrefEntry } from "./format.ts";
import type { XrefMaps } from "./xref-maps.ts";

/** The maps, and for what they lack the patterns. */
export function withNamespaceUrls(maps: XrefMaps, api: Api, settings: Pick<Settings, "namespaceUrls">): XrefMaps {
  const patterns = new Map(Object.entries({ ...DEFAULT_PATTERNS, ...settings.namespaceUrls }));
  const ownNamespaces = new Set(api.namespaces.map(({ name }) => name));

  /** That of the namespace itself, or else of the nearest one around it that has `.*`. */
  function patternOf(namespace: string): string | undefined {
    const names = namespace.split(".");
    const around = names.map((_, index) => `${names.slice(0, names.length - index).join(".")}.*`);
    return [namespace, ...around].map((key) => patterns.get(key)).find((pattern) => pattern !== undefined);
  }

  /** `name` has its arity, as in a uid. */
  function typeUrl(namespace: string, name: string): string | undefined {
    const pattern = patterns.get(dotted(namespace, name)) ?? patternOf(namespace);
    return pattern ? fill(pattern, namespace, name) : undefined;
  }

  /** A name that csdoc cannot see, in a namespace of the documented code, may well be the author's own. */
  function unseenTypeUrl(uid: string): string | undefined {
    const dot = uid.lastIndexOf(".");
    const namespace = uid.slice(0, Math.max(dot, 0));
    return ownNamespaces.has(namespace) ? undefined : typeUrl(namespace, uid.slice(dot + 1));
  }

  function urlOf(symbol: ApiSymbol): string | undefined {
    if (symbol.kind === "namespace" || symbol.assembly.origin !== "package") return undefined;
    const type = isMember(symbol) ? symbol.container : symbol;
    if (patternOf(type.namespace) === LEARN_PATTERN) return learnUrlOf(symbol);
    return typeUrl(type.namespace, uidOf(type).slice(dotted(type.namespace, "_").length - 1));
  }

  /** A simple name's namespace is certain if only one of those in scope can hold types that csdoc does not see. */
  function urlOfUnresolved({ name, args, namespaces = [], mayLackSuffix }: UnresolvedType): string | undefined {
    if (mayLackSuffix) return undefined;
    const written = nameWithArity(name, args.length);
    if (name.includes(".")) return unseenTypeUrl(written);
    const [only, other] = namespaces.filter((each) => each !== "" && (patternOf(each) || !api.find(`N:${each}`)));
    return only !== undefined && other === undefined ? unseenTypeUrl(dotted(only, written)) : undefined;
  }

  function find(uid: string): XrefEntry | undefined {
    const name = /^[\w.`]+(?=$|[*(])/.exec(uid)?.[0].replace(/``\d+$/, "");
    const isOwn = api.namespaces.some((own) => own.name !== "" && uid.startsWith(`${own.name}.`));
    const url = name && !isOwn ? unseenTypeUrl(name) : undefined;
    return url ? { uid, url, name: withoutArity(name?.split(".").at(-1) ?? uid), fullName: name } : undefined;
  }

  return {
    ...maps,
    find: (uid) => maps.find(uid) ?? (maps.find(`${uid}*`) ? undefined : find(uid)),
    urlOf: (symbol) => maps.urlOf(symbol) ?? urlOf(symbol),
    urlOfUnresolved: (type) => maps.urlOfUnresolved(type) ?? urlOfUnresolved(type),
  };
}

function fill(pattern: string, namespace: string, name: string): string {
  const values: Record<string, string> = {
    uid: dotted(namespace, name).replaceAll("`", "-"),
    name: name.replace(/`\d+/g, ""),
    name_arity: name.replaceAll("`", "_"),
  };
  return pattern.replace(/\{(uid|name|name_arity)(:lower)?\}/g, (_, key: string, lower: string | undefined) => {
    const value = values[key] ?? "";
    return encodeURIComponent(lower ? value.toLowerCase() : value);
  });
}
