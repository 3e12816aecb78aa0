// What an evaluated project says about its own purpose.

import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import { descendantsOf } from "../formats/xml.ts";
import type { Traits } from "../projects/candidate.ts";
import { booleanOf } from "./condition.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { evaluateItems } from "./items.ts";
import { packedFiles } from "./packing.ts";
import { isSame, splitList } from "./text.ts";

/** Runners, not frameworks: a library that helps to write tests references `xunit` or `NUnit` too. */
const TEST_RUNNER =
  /^(Microsoft\.NET\.Test\.Sdk|MSTest(\.Sdk|\.TestAdapter)?|NUnit3TestAdapter|NUnitLite|TUnit|xunit\.runner\.visualstudio|xunit\.v3)$/i;
const TEST_PROJECT_GUID = /3AC096D0-A1C2-E12C-1390-A8335801FDAB/i;
/** The compiler's own API, as opposed to the analyzers that are named alike. */
const ROSLYN = /^Microsoft\.CodeAnalysis(\.(CSharp|VisualBasic))?(\.(Common|Workspaces(\.Common)?))?$/i;
const ANALYZER_NAME =
  /(Analy[sz]ers?|CodeFix(es|ers?)?|Source(Gen|Generators?|Generation)|Generators)(\.(CSharp|Roslyn[\d.]*))?$/;
const PACKAGE_PROPERTIES = [
  "PackageId",
  "PackageTags",
  "PackageLicenseExpression",
  "PackageLicenseFile",
  "PackageLicenseUrl",
  "PackageProjectUrl",
];

export function traitsOf(evaluation: Evaluation): Traits {
  const { file, folder, disk, report } = evaluation.scope;
  const property = (name: string) => propertyOf(evaluation, name);
  const flag = (name: string) => booleanOf(property(name));
  const packages = evaluateItems(evaluation, ["PackageReference"])("PackageReference").map((item) => item.identity);
  const uses = (pattern: RegExp) => [...packages, ...evaluation.sdks].some((name) => pattern.test(name));

  const root = disk.document(file, report);
  const written = root ? descendantsOf(root).map(({ name }) => name) : [];
  const isDescribed = flag("GeneratePackageOnBuild") || PACKAGE_PROPERTIES.some(property);
  const isPackable =
    flag(flag("UsingMicrosoftNETSdk") ? "_WrittenIsPackable" : "IsPackable") ?? (isDescribed || undefined);
  const isExecutable = /exe$/i.test(property("OutputType"));

  const assemblyName = property("AssemblyName") || nameWithoutExtension(file);
  const packed = packedFiles(evaluation);
  const assembliesIn = (...folders: string[]) =>
    packed
      .filter((each) => folders.includes(each.folder) && hasExtension(each.source, ".dll"))
      .map(({ source }) => nameWithoutExtension(source));
  const packs = assembliesIn("lib", "ref");
  const packsItsOutput =
    flag("IncludeBuildOutput") !== false && /^(lib|ref|$)/i.test(property("BuildOutputTargetFolder"));
  // A package of sources, or one that is made in a way that csdoc cannot follow, may still hold its API.
  const mayPackItsApi =
    packed.some((each) => /^(lib|ref|content(files)?)$/.test(each.folder)) || property("NuspecFile") !== "";
  const isPackage = packsItsOutput || mayPackItsApi ? isPackable : false;
  const isAnalyzer =
    flag("IsRoslynComponent") ||
    flag("EnforceExtendedAnalyzerRules") ||
    assembliesIn("analyzers").includes(assemblyName) ||
    (uses(ROSLYN) && !isExecutable && (!packsItsOutput || ANALYZER_NAME.test(nameWithoutExtension(file))));
  return {
    isTest: flag("IsTestProject") ?? (uses(TEST_RUNNER) || TEST_PROJECT_GUID.test(property("ProjectTypeGuids"))),
    isBenchmark: isExecutable && uses(/^BenchmarkDotNet$/i),
    isExecutable,
    isAnalyzer,
    isTemplate: splitList(property("PackageType")).some((type) => isSame(type, "Template")),
    isExtension: uses(/^Microsoft\.VSSDK\.BuildTools$/i) || flag("GeneratePkgDefFile"),
    isMadeByUnity:
      !flag("UsingMicrosoftNETSdk") && (property("UnityProjectGenerator") || property("UnityProjectType")) !== "",
    isAddOn: disk.locate(folder, `addons/${assemblyName}/plugin.cfg`).state === "readable",
    assemblyName,
    packs,
    isPackable,
    isPackage,
    describesPackage: isPackage && written.some((name) => name === "IsPackable" || PACKAGE_PROPERTIES.includes(name)),
  };
}
