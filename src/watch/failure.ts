// What stops a build is shown like any other diagnostic, and the watch goes on.
import type { Place } from "../diagnostics/diagnostic.ts";
import { formatPlace, printable } from "../diagnostics/format.ts";
import { asUsageError, systemErrorCode } from "../diagnostics/system-error.ts";
import { traceOf } from "../diagnostics/trace.ts";

export interface Failure {
  message: string;
  place?: Place;
  /** Only for a fault in csdoc. */
  trace?: string;
}

export function failureOf(error: unknown): Failure {
  const usageError = asUsageError(error);
  if (usageError) return { message: usageError.message, place: usageError.place };
  // A file that goes in the middle of a build, as in a branch switch, starts the next build by going.
  if (error instanceof Error && systemErrorCode(error)) return { message: `${error.message}.` };
  const trace = traceOf(error);
  return { message: "This is a fault in csdoc. Please report it with the trace in the terminal.", trace };
}

export function watcherFailureOf(error: unknown): Failure {
  const cause = systemErrorCode(error) ?? String(error);
  const remedy = "Raise the system's limit on watched files, or set CHOKIDAR_USEPOLLING=1.";
  return { message: `Some folders cannot be followed (${cause}). ${remedy}` };
}

export function formatFailure({ message, place }: Failure, cwd: string, paint = (label: string) => label): string {
  return `${formatPlace(place, cwd)}: ${paint("error")}: ${printable(message)}`;
}
