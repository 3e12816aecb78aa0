// Diagnostics as MSBuild prints them, which editors and CI already pick up.
import { isAbsolute, relative } from "node:path";
import type { Diagnostic, Place } from "./diagnostic.ts";

/** Azure Pipelines and GitHub Actions obey `##vso[…]` and `##[…]` anywhere in a log. */
const CI_COMMAND = /##(?=(vso)?\[)/gi;

/** `path(line,col): warning CSD0102: …`. `paint` colours the severity and the code. */
export function formatDiagnostic(diagnostic: Diagnostic, cwd: string, paint = (label: string) => label): string {
  const { rule, place } = diagnostic;
  const label = paint(`${rule.severity} ${rule.code}`);
  const line = `${formatPlace(place, cwd)}: ${label}: ${printable(messageWithRemedy(diagnostic))}`;
  // GitHub Actions takes a line of a log that starts so for a command.
  return line.replace(/^\s*::/, "./$&");
}

export function messageWithRemedy({ message, remedy }: Diagnostic): string {
  return remedy ? `${message} ${remedy}` : message;
}

export function formatPlace(place: Place | undefined, cwd: string): string {
  if (!place) return "csdoc";
  const position = place.line === undefined ? "" : `(${place.line},${place.column ?? 1})`;
  return printable(displayPath(place.file, cwd)) + position;
}

/** Relative where the file is under `cwd`. */
export function displayPath(file: string, cwd: string): string {
  const path = relative(cwd, file);
  return path.startsWith("..") || isAbsolute(path) ? file : path || ".";
}

/** Makes a repository's text one inert line: no escape sequences, commands, line breaks or direction overrides. */
export function printable(text: string): string {
  return text
    .replace(CI_COMMAND, "# #")
    .replace(/\s*[\n\r\u2028\u2029]\s*|\t/g, " ")
    .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD");
}
