// The warnings for a file that cannot be read as it is.
import { basename } from "node:path";
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../../diagnostics/system-error.ts";
import { workspaceRules } from "../rules.ts";

const CAUSES = new Map([
  ["ENOENT", "it does not exist"],
  ["ENOTDIR", "it does not exist"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EBUSY", "another program has locked it"],
  ["ELOOP", "it is a link that leads back to itself"],
]);

/** An error that is not the system's has the cause for its message. */
export function unreadable(path: string, error: unknown, place: Place): Diagnostic {
  const code = systemErrorCode(error);
  const own = error instanceof Error ? error.message : String(error);
  const cause = code ? (CAUSES.get(code) ?? `the system answered ${code}`) : own;
  return {
    rule: workspaceRules.unreadableFile,
    message: `Cannot read '${basename(path)}': ${cause}.`,
    remedy: "Check its path and permissions, or exclude it.",
    place,
  };
}

export function tooLarge(file: string, megabytes: number, place: Place): Diagnostic {
  return {
    rule: workspaceRules.fileTooLarge,
    message: `'${basename(file)}' is larger than ${megabytes} MB, so it was passed over.`,
    remedy: "Split or exclude it.",
    place,
  };
}

export function notText(file: string, place: Place): Diagnostic {
  return {
    rule: workspaceRules.binaryFile,
    message: `'${basename(file)}' is not text, so it was passed over.`,
    remedy: "Rename or exclude it.",
    place,
  };
}

export function guessedEncoding(file: string, guess: string): Diagnostic {
  return {
    rule: workspaceRules.guessedEncoding,
    message: `'${basename(file)}' is not valid Unicode, so it was read as ${guess}.`,
    remedy: 'Save it as UTF-8, or name its code page with "encoding" in csdoc.json.',
    place: { file },
  };
}
