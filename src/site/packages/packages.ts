// The packages that the documented assemblies ship in.
import { compareNames } from "../../collections/compare.ts";
import { groupBy } from "../../collections/group.ts";
import type { PackageInfo } from "../../model/package.ts";
import type { Assembly, TypeSymbol } from "../../model/symbols.ts";
import { catalogOf } from "../catalog.ts";
import { type PageContext, siteIndex } from "../context.ts";
import type { Link } from "../view-basics.ts";

export interface Package extends PackageInfo {
  /** Its page's, from the site's root. */
  path: string;
  assemblies: Assembly[];
  /** By namespace, and then as lists show them. */
  types: TypeSymbol[];
}

/** Those that have a page, by ID and in its order. */
export const packagesOf = siteIndex((site): ReadonlyMap<string, Package> => {
  if (site.urls.packagePaths.size === 0) return new Map();
  const types = [...catalogOf(site).values()].flatMap((entry) => entry.types);
  const shipped = site.api.assemblies.flatMap((assembly) =>
    (assembly.packages ?? []).map((info) => ({ assembly, info })),
  );
  const packages = new Map<string, Package>();
  for (const [id, parts] of [...groupBy(shipped, ({ info }) => info.id)].sort(([a], [b]) => compareNames(a, b))) {
    const path = site.urls.packagePaths.get(id);
    const info = parts[0]?.info;
    if (!path || !info) continue;
    const assemblies = parts.map(({ assembly }) => assembly);
    const dependencies = [...new Set(parts.flatMap((part) => part.info.dependencies))].filter((each) => each !== id);
    const own = types.filter((type) => assemblies.includes(type.assembly));
    packages.set(id, { ...info, dependencies, path, assemblies, types: own });
  }
  return packages;
});

/** What lists and search file a type under: the ID of its first package, or else the name of its assembly. */
export function packageNameOf({ assembly }: TypeSymbol): string {
  return assembly.packages?.[0]?.id ?? assembly.name;
}

/** Another library's package has no page here, and so no `href`. */
export function packageLink(id: string, page: PageContext): Link {
  const path = page.urls.packagePaths.get(id);
  return { text: id, href: path && page.links.toPath(path) };
}
