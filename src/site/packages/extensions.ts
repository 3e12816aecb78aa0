// What a package adds to other packages' types. An add-on is mostly used through these, as in `options.UseSqlite()`.
import { compareNames } from "../../collections/compare.ts";
import { groupBy } from "../../collections/group.ts";
import { receiverOf } from "../../model/extensions/extensions.ts";
import { nameOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { shownMembersOf } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import type { Package } from "./packages.ts";
import type { PackageView } from "./view.ts";

/** With more names than this, the list starts folded. */
const MANY_NAMES = 80;

export function extensionsOf({ types, assemblies }: Package, page: PageContext): PackageView["extensions"] {
  const methods = types
    .filter((type) => type.modifiers.includes("static"))
    .flatMap((type) => shownMembersOf(page)(type))
    .filter((member) => levelOf(member) === "public" && !statusOf(member));
  const receivers = [...groupBy(methods, extendedType)].flatMap(([receiver, own]) => {
    if (!receiver || assemblies.includes(receiver.assembly)) return [];
    const links = [...groupBy(own, (method) => method.name)].map(([text, [first]]) => ({
      text,
      href: first && page.links.toSymbol(first),
    }));
    const type = { text: nameOf(receiver), href: page.links.toSymbol(receiver) };
    return [{ type, methods: links.sort((a, b) => compareNames(a.text, b.text)) }];
  });
  if (receivers.length === 0) return undefined;
  const count = receivers.reduce((sum, receiver) => sum + receiver.methods.length, 0);
  return {
    id: "package-extensions",
    title: page.words.say("package.extensions"),
    level: "public",
    count,
    isOpen: count <= MANY_NAMES,
    receivers: receivers.sort((a, b) => compareNames(a.type.text, b.type.text)),
  };
}

function extendedType(member: MemberSymbol): TypeSymbol | undefined {
  const type = receiverOf(member)?.type;
  return type?.kind === "named" ? type.symbol : undefined;
}
