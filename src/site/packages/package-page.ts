// The page of a package, and its line on the reference's first page.
import type { ElementContent } from "hast";
import { groupBy } from "../../collections/group.ts";
import type { Rendered } from "../../markdown/prose/prose.ts";
import { widestLevel } from "../../model/access.ts";
import { shortened } from "../../model/doc/text.ts";
import { nameOf } from "../../model/names.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { catalogOf, namespaceTitle } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { outlineItem, referenceLink, rowGroup, typeRows } from "../pages/rows.ts";
import type { Row } from "../view.ts";
import { extensionsOf } from "./extensions.ts";
import { mostUsed } from "./most-used.ts";
import { type Package, packageLink, packagesOf } from "./packages.ts";
import type { PackageNamespace, PackageView } from "./view.ts";

/** A package with more types lists them by name alone, as their summaries are on their namespaces' pages. */
const FEW_TYPES = 30;
/** A namespace with more types in the package starts folded. */
const MANY_TYPES = 40;
const HIGHLIGHTS = 8;
const BRIEF_LENGTH = 160;

/** The space after a sentence or a clause, but not after `e.g.`. */
const SENTENCE_END = /;\s+(?=\p{Lu})|(?<=[^.]{3}\.)\s+(?=\p{Lu})/u;

/** `print` puts the README into the page's format. */
export function packageView<Text extends Rendered, Body>(
  shown: Package,
  page: PageContext<Text>,
  print: (readme: ElementContent[]) => Body,
): PackageView<Text, Body> {
  const { id, version, description, assemblies, dependencies, types } = shown;
  const frameworks = shown.metapackage?.frameworks ?? assemblies.flatMap((assembly) => assembly.frameworks);
  const others = [...packagesOf(page).values()].filter((other) => other !== shown);
  const isSmall = types.length <= FEW_TYPES;
  const highlights = isSmall
    ? rowGroup("package-types", page.words.say("package.types"), typeRows(types, page))
    : rowGroup("package-most-used", page.words.say("package.mostUsed"), typeRows(highlightsOf(shown, page), page));
  const index = isSmall ? undefined : indexOf(shown, page);
  const extensions = extensionsOf(shown, page);
  const readme = readmeOf(shown, others, page);
  return {
    title: id,
    description,
    breadcrumbs: [referenceLink(page)],
    outline: [readme, extensions, highlights, index].flatMap((section) => (section ? [outlineItem(section)] : [])),
    version,
    install: installCommand(shown),
    frameworks: [...new Set(frameworks)].join(", "),
    dependencies: dependencies.map((each) => packageLink(each, page)),
    dependents: others.filter((other) => other.dependencies.includes(id)).map((other) => packageLink(other.id, page)),
    readme: readme && { ...readme, body: print(readme.body) },
    extensions,
    highlights,
    index,
  };
}

export function packageRow<Text extends Rendered>(shown: Package, page: PageContext<Text>): Row<Text> {
  const [opening] = shown.description?.split(SENTENCE_END, 1) ?? [];
  return {
    name: shown.id,
    href: page.links.toPath(shown.path),
    description: opening && shortened(opening, BRIEF_LENGTH),
    typeCount: shown.types.length,
    level: "public",
  };
}

/** Outer namespaces come first: they hold what users call, and inner ones what that is made of. */
function highlightsOf({ types }: Package, page: PageContext): TypeSymbol[] {
  const depthOf = (type: TypeSymbol) => type.namespace.split(".").length;
  return mostUsed(types, Infinity, page)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .slice(0, HIGHLIGHTS);
}

/** Unity has no such command. A reader pastes this into a shell, so it holds only what NuGet allows. */
function installCommand({ registry, id, version }: Package): string | undefined {
  if (registry !== "nuget" || !/^\w[\w.-]*$/.test(id)) return undefined;
  return `dotnet add package ${id}${version && /^\w[\w.+-]*$/.test(version) ? ` --version ${version}` : ""}`;
}

function readmeOf(
  { readme }: Package,
  others: Package[],
  page: PageContext,
): PackageView<unknown, ElementContent[]>["readme"] {
  const body = page.guides.readmes.get(readme ?? "")?.(page.links);
  if (!body) return undefined;
  const isShared = others.some((other) => other.readme === readme);
  return { id: "package-readme", title: "README", level: "public", body, isShared };
}

function indexOf({ types }: Package, page: PageContext): PackageView["index"] {
  const namespaces = [...groupBy(types, (type) => type.namespace)].map(([name, own]): PackageNamespace => {
    const links = own.map((type) => ({
      text: nameOf(type),
      href: page.links.toSymbol(type),
      kind: type.kind,
      level: levelOf(type),
    }));
    const namespace = catalogOf(page).get(name)?.namespace;
    return {
      name: namespace ? namespaceTitle(namespace, page.words) : name,
      level: widestLevel(links),
      isOpen: own.length <= MANY_TYPES,
      types: links,
    };
  });
  return { id: "package-types", title: page.words.say("package.types"), level: widestLevel(namespaces), namespaces };
}
