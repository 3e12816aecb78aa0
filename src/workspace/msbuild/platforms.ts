// Which of Microsoft's frameworks a project compiles against, beside the core of .NET.
import { parseFramework } from "../projects/frameworks.ts";
import type { Platform } from "../workspace.ts";
import { booleanOf } from "./condition.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import type { Item } from "./item-set.ts";
import { frameworkOf } from "./target.ts";

/** By a `FrameworkReference`, or by a `Reference` to one of .NET Framework's assemblies. */
const REFERENCED: Readonly<Record<string, RegExp>> = {
  aspNetCore: /^Microsoft\.AspNetCore\.App$/i,
  wpf: /^(Microsoft\.WindowsDesktop\.App(\.WPF)?|Presentation(Core|Framework)|WindowsBase|System\.Xaml)(,|$)/i,
  windowsForms: /^(Microsoft\.WindowsDesktop\.App(\.WindowsForms)?|System\.Windows\.Forms)(,|$)/i,
};

export function platformsOf(evaluation: Evaluation, items: (type: string) => Item[]): Platform[] {
  const references = [...items("FrameworkReference"), ...items("Reference")];
  const isReferenced = (platform: Platform) => references.some(({ identity }) => REFERENCED[platform]?.test(identity));
  const uses = (name: string) => booleanOf(propertyOf(evaluation, `Use${name}`)) === true;
  const isNetFramework = parseFramework(frameworkOf(evaluation) ?? "").identifier === ".NETFramework";

  const used: Record<Platform, boolean> = {
    aspNetCore: isReferenced("aspNetCore") || evaluation.sdks.some((sdk) => /^Microsoft\.NET\.Sdk\.Web$/i.test(sdk)),
    wpf: isReferenced("wpf") || uses("WPF"),
    windowsForms: isReferenced("windowsForms") || uses("WindowsForms"),
    netFramework: isNetFramework,
  };
  return (Object.keys(used) as Platform[]).filter((platform) => used[platform]);
}
