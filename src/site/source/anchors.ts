// Where a symbol's uses are listed: on the source page of its first declaration.
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";

/** A primary constructor has the position of its type, so the kind tells them apart. */
export function usersAnchorOf({ kind, declarations }: DeclaredSymbol): string {
  const place = declarations[0]?.place;
  return `uses-${kind}-${place?.line}-${place?.column}`;
}

/** Undefined unless the site publishes that file. */
export function usersUrlOf(symbol: DeclaredSymbol, page: PageContext): string | undefined {
  const path = page.urls.sourcePaths.get(symbol.declarations[0]?.place.file ?? "");
  if (path === undefined) return undefined;
  return `${path === page.path ? "" : page.links.toPath(path)}#${usersAnchorOf(symbol)}`;
}
