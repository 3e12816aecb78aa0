// What the schema cannot check: where a repository's config points, and the names of encodings and rules.

import { join } from "node:path";
import { pathsIn } from "../config/apply.ts";
import { flagOf, OPTION_LIST, type Options } from "../config/options.ts";
import type { Settings } from "../config/settings.ts";
import { configPlaceOf } from "../config/settings.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { closestMatch } from "../diagnostics/suggest.ts";
import { entersGitFolder, isInside, isUnknownShare, realPath } from "../workspace/files/containment.ts";
import { isKnownEncoding } from "../workspace/files/decode.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { ALL_RULES } from "./rules.ts";

/** A config file comes with the repository, so it may not point out of it. `overrides` are not yet in `settings`. */
export function checkConfiguredPaths(settings: Settings, overrides: Options, cwd: string, reader: Reader): void {
  const place = configPlaceOf(settings);
  if (!reader.exists(settings.input)) {
    throw new UsageError('"input" names nothing on disk.', "Correct the path.", place);
  }
  if (!reader.isReadable(settings.input) && place) {
    throw new UsageError('"input" is outside the repository.', "Allow it with --allow-read.", place);
  }
  const configured: Options = settings;
  for (const option of OPTION_LIST.filter(({ name, path }) => path?.isWritten && overrides[name] === undefined)) {
    const { name } = option;
    if (name === "out") {
      checkOut(settings, cwd);
    } else if (!pathsIn(option, configured[name], cwd).every((path) => isWritable(path, [settings.repository]))) {
      const flag = flagOf(name);
      throw new UsageError(
        `"${name}" is outside the repository.`,
        flag ? `Name it with ${flag}.` : "Correct the path.",
        place,
      );
    }
  }
}

/** By default the output goes to the current folder, which need not be in the repository. */
function checkOut({ out, repository }: Settings, cwd: string): void {
  if (isWritable(out, out === join(cwd, "_site") ? [cwd, repository] : [repository])) return;
  const remedy = "To write there, name the folder with --out.";
  throw new UsageError("The output folder leads outside the repository.", remedy, { file: out });
}

export function checkEncoding({ encoding }: Pick<Settings, "encoding">): void {
  if (encoding === undefined || isKnownEncoding(encoding)) return;
  throw new UsageError(`"${encoding}" is not an encoding.`, "Give a name such as windows-1251 or shift_jis.");
}

export function checkRuleNames(settings: Settings): void {
  const names = ALL_RULES.flatMap((rule) => [rule.name, rule.code]);
  const unknown = Object.keys(settings.rules).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const suggestion = closestMatch(unknown, names);
  const remedy = suggestion ? `Did you mean "${suggestion}"?` : "docs/rules.md lists the rules.";
  throw new UsageError(`"${unknown}" is not a rule.`, remedy, configPlaceOf(settings));
}

function isWritable(path: string, folders: string[]): boolean {
  if (isUnknownShare(path, folders)) return false;
  const real = realPath(path);
  return folders.some((folder) => isInside(real, realPath(folder))) && !entersGitFolder(real);
}
