// Names what could hold API, but cannot be read.

import { join } from "node:path";
import { configPlaceOf } from "../../config/settings.ts";
import { counted, listedBriefly } from "../../diagnostics/words.ts";
import type { Context } from "../context.ts";
import { isInside } from "../files/containment.ts";
import { nameWithoutExtension, relativeWithSlashes } from "../files/paths.ts";
import type { Selection } from "../files/selection.ts";
import type { Candidate } from "../projects/candidate.ts";
import { purposeOfLooseFile, purposeOfName } from "../projects/purpose.ts";
import { workspaceRules } from "../rules.ts";
import { inputKindOf } from "./kinds.ts";

export function reportOtherLanguages(files: string[], top: string, selection: Selection, { report }: Context): void {
  const names = files
    .filter((file) => inputKindOf(file)?.isOtherLanguage && selection.takes(file) && !purposeOfLooseFile(file, top))
    .map(nameWithoutExtension)
    .filter((name) => !purposeOfName(name));
  if (names.length === 0) return;
  report({
    rule: workspaceRules.otherLanguage,
    message: `csdoc does not read the source of ${counted(names.length, "project")} in Visual Basic or F#: ${listedBriefly(names)}.`,
    remedy: "To document one, build it and give its .dll or .nupkg as the path.",
  });
}

/** For a build of the whole folder `top`. A project that misses a submodule's files says so itself. */
export function reportEmptySubmodules(top: string, selection: Selection, { settings, reader, report }: Context): void {
  const file = join(settings.repository, ".gitmodules");
  const text = reader.exists(file) ? (reader.text(file, () => {}) ?? "") : "";
  const empty = [...text.matchAll(/^[ \t]*path[ \t]*=[ \t]*(.*\S)/gm)]
    .map(([, path = ""]) => reader.locate(settings.repository, path))
    .filter((folder) => isInside(folder, top) && selection.takes(folder) && !purposeOfLooseFile(join(folder, "_"), top))
    .filter((folder) => reader.isFolder(folder) && reader.search(folder, () => true).length === 0)
    .map((folder) => relativeWithSlashes(settings.repository, folder));
  if (empty.length === 0) return;
  report({
    rule: workspaceRules.emptySubmodule,
    message: `Nothing was read from ${counted(empty.length, "submodule")} that git has not checked out: ${listedBriefly(empty)}.`,
    remedy: 'If the site needs them, run git submodule update --init; if not, add them to "exclude".',
    place: { file },
  });
}

/** A property that no project reads is most likely mistyped. */
export function reportUnusedProperties(candidates: Candidate[], { settings, report }: Context): void {
  // Those of a DocFX site were written for the whole of MSBuild.
  if (settings.docfx) return;
  const isUsed = (name: string) => candidates.some((candidate) => candidate.readsProperty?.(name));
  const unused = Object.keys(settings.properties).filter((name) => !isUsed(name));
  if (unused.length === 0) return;
  report({
    rule: workspaceRules.unusedSetting,
    message: `"properties" sets ${listedBriefly(unused)}, on which nothing that csdoc reads of the projects depends.`,
    remedy: "Correct the name, or remove it.",
    place: configPlaceOf(settings),
  });
}
