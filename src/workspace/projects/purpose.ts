// Tells a repository's product from the tests, samples and tools around it.

import { dirname, join } from "node:path";
import { isInside } from "../files/containment.ts";
import { foldersUpFrom, nameWithoutExtension, relativeWithSlashes } from "../files/paths.ts";
import type { Reader } from "../files/reader.ts";
import type { Candidate } from "./candidate.ts";

/** `folder` matches a folder's whole name, and `name` one dotted part of a project's name. */
const PURPOSES = [
  {
    reason: "tests",
    folder: /^((unit|integration|functional)[-_]?)?tests?$|^(specs|e2e|test[-_]?(data|assets|apps|projects))$/i,
    name: /^tests?$|(Tests?|Specs)\d*$|Test(App|Console|Utils|Utilities|Helpers?)$|[-_ ]tests?$/,
  },
  {
    reason: "benchmarks",
    folder: /^(bench|benchmarks?|perf)$/i,
    name: /^benchmarks?$|Benchmarks?$|^Perf$/,
  },
  {
    reason: "samples",
    folder: /^(samples?|examples?|demos?|snippets|playground|sandbox)~?$/i,
    name: /^(samples?|examples?)$|(Samples?|Examples?|Demos?)(App)?\d*$|^(Snippets|Playground|Sandbox)$/,
  },
  { reason: "documentation", folder: /^(docs?|documentation)~?$/i, name: /^Docs$/ },
];

const TEST_SUPPORT = /Test(?!ing)(?![a-z])|(Fake|Mock|Stub|Fixture)s?(?![a-z])/;

export const NOT_PACKABLE = "not packable";

/** Libraries have folders with these names too, so they count only at the top. */
const TOOLING_FOLDER = /^(_?build|eng|tools)$/i;

/** What the folders between `top` and a file say that it is for. */
export function purposeOfFolders(file: string, top: string): string | undefined {
  if (!isInside(file, top)) return undefined;
  const folders = relativeWithSlashes(top, dirname(file)).split("/");
  const purpose = PURPOSES.find(({ folder }) => folders.some((name) => folder.test(name)));
  return purpose?.reason ?? (TOOLING_FOLDER.test(folders[0] ?? "") ? "build tooling" : undefined);
}

/** The same for a file of no project, whose folder may be named as a project would be. */
export function purposeOfLooseFile(file: string, top: string): string | undefined {
  const dotted = relativeWithSlashes(top, dirname(file))
    .split("/")
    .filter((name) => name.includes("."));
  return purposeOfFolders(file, top) ?? purposeOfName(dotted.join("."));
}

/** The projects that are not the product, each with the reason. It leaves out all of them only if `mayLeaveAll`. */
export function reasonsToLeaveOut(
  candidates: Candidate[],
  top: string,
  mayLeaveAll: boolean,
  reader: Reader,
): Map<Candidate, string> {
  const reasons = new Map<Candidate, string>();
  const leaveOut = (reasonFor: (candidate: Candidate) => string | undefined) => {
    const remaining = candidates.filter((candidate) => !reasons.has(candidate));
    if (!mayLeaveAll && remaining.every(reasonFor)) return;
    for (const candidate of remaining) {
      const reason = reasonFor(candidate);
      if (reason) reasons.set(candidate, reason);
    }
  };

  const published = publishedLibraries(candidates);
  leaveOut((candidate) => declaredPurpose(candidate, top, reader));
  leaveOut(({ file }) => purposeOfFolders(file, top));
  leaveOut(({ file, traits }) => (traits.describesPackage ? undefined : purposeOfName(nameWithoutExtension(file))));
  leaveOut((candidate) => (candidate.traits.isAnalyzer && !published.has(candidate) ? "analyzer" : undefined));
  // In an application every project is the product. Beside a published library, the rest serves its authors.
  if ([...published].some((candidate) => !reasons.has(candidate))) {
    leaveOut((candidate) => (published.has(candidate) ? undefined : supportingPurpose(candidate)));
  }
  leaveOut((candidate) => (servesOnlyTests(candidate, candidates, reasons) ? "used only by tests" : undefined));
  return reasons;
}

/** A template may be a whole solution, or one file. One that is at the top is what the user has asked for. */
export function isInTemplate(folder: string, top: string, reader: Reader): boolean {
  const folders = foldersUpFrom(folder).filter((each) => each !== top && isInside(each, top));
  return folders.some((each) => reader.exists(join(each, ".template.config")));
}

function declaredPurpose({ file, traits }: Candidate, top: string, reader: Reader): string | undefined {
  if (traits.isTemplate || isInTemplate(dirname(file), top, reader)) return "templates";
  if (traits.isMadeByUnity) return "made by Unity";
  if (traits.isHiddenFromUnity) return purposeOfFolders(file, top) ?? "hidden from Unity";
  if (traits.isTest) return "tests";
  return traits.isBenchmark ? "benchmarks" : undefined;
}

function supportingPurpose({ traits }: Candidate): string | undefined {
  if (traits.isExecutable) return "executable";
  if (traits.isExtension) return "Visual Studio extension";
  return traits.isPackage === false ? NOT_PACKABLE : undefined;
}

/** Tests are the only users of most libraries in their own repositories, so it takes a telling name too. */
function servesOnlyTests(candidate: Candidate, candidates: Candidate[], reasons: Map<Candidate, string>): boolean {
  if (candidate.traits.isPackage || !TEST_SUPPORT.test(nameWithoutExtension(candidate.file))) return false;
  const users = candidates.filter((other) => other.contents().references.includes(candidate.file));
  return users.length > 0 && users.every((user) => /^(tests|benchmarks)$/.test(reasons.get(user) ?? ""));
}

export function purposeOfName(projectName: string): string | undefined {
  const parts = projectName.split(".");
  return PURPOSES.find(({ name }) => parts.some((part) => name.test(part)))?.reason;
}

/** Those whose assembly is in the `lib` folder of a package, their own or another's, and Godot's add-ons. */
export function publishedLibraries(candidates: Candidate[]): Set<Candidate> {
  const packed = new Set(candidates.flatMap(({ traits }) => traits.packs ?? []).map((name) => name.toLowerCase()));
  const isPublished = ({ traits }: Candidate) =>
    traits.isAddOn ||
    packed.has(traits.assemblyName?.toLowerCase() ?? "") ||
    (traits.isPackage && !traits.isExecutable && !traits.isAnalyzer && !traits.isExtension && !traits.isTemplate);
  return new Set(candidates.filter(isPublished));
}
