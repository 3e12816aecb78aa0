import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Reader } from "./files/reader.ts";

/** What a stage that reads files is given: what was asked for, the way to the files, and where faults go. */
export interface Context {
  settings: Settings;
  reader: Reader;
  report: Report;
}
