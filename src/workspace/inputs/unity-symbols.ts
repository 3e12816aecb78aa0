// The preprocessor symbols that Unity's editor defines for its version.

import { join } from "node:path";
import { foldersUpFrom } from "../files/paths.ts";
import type { Reader } from "../files/reader.ts";

/** The minor versions of each major one. */
const RELEASES = new Map([
  [5, [3, 4, 5, 6]],
  [2017, [1, 2, 3, 4]],
  [2018, [1, 2, 3, 4]],
  [2019, [1, 2, 3, 4]],
  [2020, [1, 2, 3]],
  [2021, [1, 2, 3]],
  [2022, [1, 2, 3]],
  [2023, [1, 2, 3]],
]);

/** Undefined for a folder that is not in a Unity project. */
export function unitySymbols(folder: string, reader: Reader): string[] | undefined {
  const file = foldersUpFrom(folder)
    .map((other) => join(other, "ProjectSettings", "ProjectVersion.txt"))
    .find((each) => reader.exists(each));
  if (!file) return undefined;
  const version = /m_EditorVersion: (\d+)\.(\d\d?)/.exec(reader.text(file, () => {}) ?? "");
  if (!version) return [];

  const major = Number(version[1]);
  const minor = Number(version[2]);
  const older = [...RELEASES].filter(([release]) => release < major);
  const ownMinors = RELEASES.get(major) ?? Array.from({ length: minor + 1 }, (_, index) => index);
  const reached = new Map([...older, [major, ownMinors.filter((other) => other <= minor)]]);
  const orNewer = [...reached].flatMap(([release, minors]) =>
    minors.map((each) => `UNITY_${release}_${each}_OR_NEWER`),
  );
  const language = orNewer.includes("UNITY_2018_3_OR_NEWER") ? ["CSHARP_7_OR_LATER", "CSHARP_7_3_OR_NEWER"] : [];
  return [`UNITY_${major}`, `UNITY_${major}_${minor}`, ...orNewer, ...language];
}
