// The one place that reads a repository's files.

import { accessSync, closeSync, constants, lstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Place, Report } from "../../diagnostics/diagnostic.ts";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../../diagnostics/system-error.ts";
import { workspaceRules } from "../rules.ts";
import { entersGitFolder, isReadable, outsideRepository } from "./containment.ts";
import { decode } from "./decode.ts";
import { scratchFor } from "./scratch.ts";

interface Limits extends Pick<Settings, "readable"> {
  isReadableFolder?(folder: string): boolean;
}

export type ReadSettings = Limits & Pick<Settings, "encoding">;

const MAX_MEGABYTES = 32;

const CAUSES = new Map([
  ["ENOENT", "it does not exist"],
  ["ENOTDIR", "it does not exist"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EBUSY", "another program has locked it"],
  ["ELOOP", "it is a link that leads back to itself"],
]);

/** For one pass over many files, in which each folder's links are followed only once. */
export function forManyFiles({ readable, encoding }: ReadSettings): ReadSettings {
  return { readable, encoding, isReadableFolder: memoize((folder: string) => isReadable(folder, { readable })) };
}

/**
 * A file's text with LF line ends and no byte order mark, or undefined after one warning.
 * `place` is where the file was asked for, if another file asked.
 */
export function readText(
  file: string,
  settings: ReadSettings,
  report: Report,
  place: Place = { file },
): string | undefined {
  const bytes = borrowBytes(file, settings, report, place);
  if (!bytes) return undefined;

  const decoded = decode(bytes, settings.encoding);
  if (!decoded) {
    report({
      rule: workspaceRules.binaryFile,
      message: `'${basename(file)}' is not text, so it was passed over.`,
      remedy: "Rename or exclude it.",
      place,
    });
    return undefined;
  }
  if (decoded.guess) {
    report({
      rule: workspaceRules.guessedEncoding,
      message: `'${basename(file)}' is not valid Unicode, so it was read as ${decoded.guess}.`,
      remedy: 'Save it as UTF-8, or name its code page with "encoding" in csdoc.json.',
      place: { file },
    });
  }
  return decoded.text.includes("\r") ? decoded.text.replace(/\r\n?/g, "\n") : decoded.text;
}

/** The text of a file that csdoc cannot run without. Lesser faults, such as a guessed encoding, are still reported. */
export function requireText(file: string, settings: ReadSettings, report: Report, remedy?: string): string {
  const problems: Diagnostic[] = [];
  const text = readText(file, settings, (problem) => problems.push(problem));
  const [first] = problems;
  if (text === undefined) throw new UsageError(first?.message ?? "", remedy ?? first?.remedy ?? "", { file });
  for (const problem of problems) report(problem);
  return text;
}

/** The warning for a file or folder on which the file system failed. */
export function unreadable(path: string, error: unknown, place: Place): Diagnostic {
  const code = systemErrorCode(error);
  const cause = code ? (CAUSES.get(code) ?? `the system answered ${code}`) : "it is not a regular file";
  return {
    rule: workspaceRules.unreadableFile,
    message: `Cannot read '${basename(path)}': ${cause}.`,
    remedy: "Check its path and permissions, or exclude it.",
    place,
  };
}

/** Undefined after one warning. */
export function readBytes(file: string, settings: Limits, report: Report, place: Place = { file }): Buffer | undefined {
  const bytes = borrowBytes(file, settings, report, place);
  return bytes && Buffer.from(bytes);
}

/** The bytes hold only until the next file is read. */
function borrowBytes(file: string, settings: Limits, report: Report, place: Place): Buffer | undefined {
  return withFile(file, settings, report, place, (size) => {
    if (size <= MAX_MEGABYTES * 2 ** 20) return readInto(scratchFor(size), file, size);
    report({
      rule: workspaceRules.fileTooLarge,
      message: `'${basename(file)}' is larger than ${MAX_MEGABYTES} MB, so it was passed over.`,
      remedy: "Split or exclude it.",
      place,
    });
    return undefined;
  });
}

function readInto(buffer: Buffer, file: string, size: number): Buffer {
  const descriptor = openSync(file, "r");
  try {
    let length = 0;
    while (length < size) {
      const count = readSync(descriptor, buffer, length, size - length, null);
      if (count === 0) break;
      length += count;
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a file of any size can be read later, to be copied. It warns of one that cannot. */
export function canCopy(file: string, settings: Limits, report: Report): boolean {
  const isOpen = withFile(file, settings, report, { file }, () => {
    accessSync(file, constants.R_OK);
    return true;
  });
  return isOpen ?? false;
}

function withFile<T>(
  file: string,
  settings: Limits,
  report: Report,
  place: Place,
  use: (size: number) => T,
): T | undefined {
  try {
    const stats = statsIfPlain(file, settings) ?? (isReadable(file, settings) && statSync(file));
    if (!stats) {
      report(outsideRepository(file, place));
      return undefined;
    }
    // Opening a pipe or a device could wait for ever.
    if (!stats.isFile()) throw new Error("Not a regular file.");
    return use(stats.size);
  } catch (error) {
    report(unreadable(file, error, place));
    return undefined;
  }
}

/** Those of a file that is no link, in a folder that is known to be readable. */
function statsIfPlain(file: string, { isReadableFolder }: Limits): Stats | undefined {
  if (!isReadableFolder?.(dirname(file)) || entersGitFolder(basename(file))) return undefined;
  const stats = lstatSync(file);
  return stats.isFile() ? stats : undefined;
}
