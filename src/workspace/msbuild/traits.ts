// What an evaluated project says about its own purpose.

import { descendantsOf } from "../formats/xml.ts";
import type { Traits } from "../projects/candidate.ts";
import { booleanOf } from "./condition.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { evaluateItems } from "./items.ts";

/** Runners, not frameworks: a library that helps to write tests references `xunit` or `NUnit` too. */
const TEST_RUNNER =
  /^(Microsoft\.NET\.Test\.Sdk|MSTest(\.Sdk|\.TestAdapter)?|NUnit3TestAdapter|NUnitLite|TUnit|xunit\.runner\.visualstudio|xunit\.v3)$/i;
const TEST_PROJECT_GUID = /3AC096D0-A1C2-E12C-1390-A8335801FDAB/i;
const PACKAGE_PROPERTIES = [
  "PackageId",
  "PackageTags",
  "PackageLicenseExpression",
  "PackageLicenseFile",
  "PackageLicenseUrl",
  "PackageProjectUrl",
];

export function traitsOf(evaluation: Evaluation): Traits {
  const { file, disk, report } = evaluation.scope;
  const property = (name: string) => propertyOf(evaluation, name);
  const flag = (name: string) => booleanOf(property(name));
  const packages = evaluateItems(evaluation, ["PackageReference"])("PackageReference").map((item) => item.identity);
  const uses = (pattern: RegExp) => [...packages, ...evaluation.sdks].some((name) => pattern.test(name));

  const root = disk.document(file, report);
  const written = root ? descendantsOf(root).map(({ name }) => name) : [];
  const isDescribed = flag("GeneratePackageOnBuild") || PACKAGE_PROPERTIES.some(property);
  const isPackage =
    flag(flag("UsingMicrosoftNETSdk") ? "_WrittenIsPackable" : "IsPackable") ?? (isDescribed || undefined);
  const isExecutable = /exe$/i.test(property("OutputType"));
  return {
    isTest: flag("IsTestProject") ?? (uses(TEST_RUNNER) || TEST_PROJECT_GUID.test(property("ProjectTypeGuids"))),
    isBenchmark: isExecutable && uses(/^BenchmarkDotNet$/i),
    isExecutable,
    isAnalyzer: flag("IsRoslynComponent") || flag("EnforceExtendedAnalyzerRules"),
    isPackage,
    describesPackage: isPackage && written.some((name) => name === "IsPackable" || PACKAGE_PROPERTIES.includes(name)),
  };
}
