// The markup that a build turns into classes: Razor components, and XAML files.

import { basename, posix } from "node:path";
import { once } from "../../caching/memoize.ts";
import { isInside } from "../files/containment.ts";
import { hasExtension, relativeWithSlashes, withSlashes } from "../files/paths.ts";
import { parseElement } from "../formats/xml.ts";
import type { RazorFiles, Target } from "../workspace.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { metadataOf } from "./item-lists.ts";
import type { Item } from "./item-set.ts";
import { evaluateItems } from "./items.ts";
import type { Scope } from "./scope.ts";
import { TOOLS_FOLDER } from "./sdk.ts";

const RAZOR_TYPES = ["Content", "RazorComponent"];
const XAML_TYPES = ["Page", "ApplicationDefinition", "MauiXaml"];

const EXCLUDES = "$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder)";

/** What the SDKs include before a project's own items. */
const defaultItems = once(() =>
  parseElement(
    `<ItemGroup Condition="'$(UsingMicrosoftNETSdk)' == 'true' and '$(EnableDefaultItems)' != 'false'">
      <Content Include="**/*.razor" Exclude="${EXCLUDES};wwwroot/**"
        Condition="'$(EnableDefaultContentItems)' != 'false'" />
      <Page Include="**/*.xaml" Exclude="${EXCLUDES}"
        Condition="('$(UseWPF)' == 'true' or '$(UseWinUI)' == 'true') and '$(EnableDefaultPageItems)' != 'false'" />
      <MauiXaml Include="**/*.xaml" Exclude="${EXCLUDES}"
        Condition="'$(UseMaui)' == 'true' and '$(EnableDefaultXamlItems)' != 'false'" />
    </ItemGroup>`,
    TOOLS_FOLDER,
  ),
);

/** Adds a project's markup to the C# files of its target. */
export function withMarkup(target: Target, evaluation: Evaluation): Target {
  const { scope } = evaluation;
  const hasRazor = propertyOf(evaluation, "UsingMicrosoftNETSdkRazor") === "true";
  // Most `Content` is pictures and scripts, and a gap there changes nothing that is compiled.
  const quiet = { ...scope, report: () => {} };
  const items = evaluateItems(
    { ...evaluation, scope: quiet, itemGroups: [defaultItems(), ...evaluation.itemGroups] },
    hasRazor ? [...RAZOR_TYPES, ...XAML_TYPES] : XAML_TYPES,
  );
  const razor = hasRazor ? razorFilesOf(RAZOR_TYPES.flatMap(items), evaluation) : undefined;
  const markup = [...(razor?.components.keys() ?? []), ...xamlFilesOf(XAML_TYPES.flatMap(items), target, scope)];
  return markup.length === 0 ? target : { ...target, files: [...target.files, ...markup].sort(), razor };
}

function razorFilesOf(items: Item[], evaluation: Evaluation): RazorFiles {
  const { scope } = evaluation;
  const rootNamespace = propertyOf(evaluation, "RootNamespace");
  const razor: RazorFiles = { rootNamespace, components: new Map(), imports: new Map() };
  for (const item of items.filter(({ path }) => hasExtension(path, ".razor"))) {
    const file = onDisk(item.path, scope);
    if (!file) continue;
    const inProject = pathInProject(item, file, scope.folder);
    if (basename(file) === "_Imports.razor") razor.imports.set(posix.dirname(inProject), file);
    else razor.components.set(file, inProject);
  }
  return razor;
}

function pathInProject(item: Item, file: string, folder: string): string {
  const link = withSlashes(metadataOf(item, "Link"));
  if (link) return posix.normalize(link);
  if (isInside(file, folder)) return relativeWithSlashes(folder, file);
  return posix.join(withSlashes(metadataOf(item, "LinkBase")), metadataOf(item, "RecursiveDir"), basename(file));
}

/**
 * A XAML file goes where its code-behind goes. That also finds those that a package's own props include, which are not
 * evaluated, and leaves out those of another platform.
 */
function xamlFilesOf(items: Item[], target: Target, scope: Scope): string[] {
  const withCode = target.files.filter((file) => /\.xaml\.cs$/i.test(file)).map((file) => file.slice(0, -".cs".length));
  const withoutCode = items
    .map(({ path }) => path)
    .filter((path) => hasExtension(path, ".xaml") && !onDisk(`${path}.cs`, scope));
  return [...new Set([...withCode, ...withoutCode].flatMap((path) => onDisk(path, scope) ?? []))];
}

function onDisk(written: string, { disk, folder }: Scope): string | undefined {
  if (disk.hasFound(written)) return written;
  const { path, state } = disk.locate(folder, written);
  return state === "readable" ? path : undefined;
}
