// What every stage says about its input. Each stage lists the kinds that it reports in its own rules.ts.

export type Severity = "error" | "warning" | "note";

/** A kind of diagnostic. Config changes its severity by code or by name. */
export interface Rule {
  /** Such as `CSD0102`. The first two digits are the stage's. */
  code: string;
  /** Such as `unresolved-cref`. */
  name: string;
  severity: Severity | "off";
}

/** A file, by its absolute path, and a position in it that counts from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

export interface Diagnostic {
  rule: Rule;
  /** One sentence that names the cause. */
  message: string;
  /** One sentence that says what to do. */
  remedy?: string;
  place?: Place;
  /** The ID of the symbol that it is about. */
  symbolId?: string;
}

export type Report = (diagnostic: Diagnostic) => void;

/** csdoc cannot run as asked. It prints as one line, without a stack trace, and the exit code is 2. */
export class UsageError extends Error {
  readonly place: Place | undefined;

  constructor(cause: string, remedy: string, place?: Place) {
    super(`${cause} ${remedy}`);
    this.name = "UsageError";
    this.place = place;
  }
}
