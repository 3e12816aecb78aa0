// What the parts of a docfx.json's translation share.
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { ConfigFile } from "../config-file.ts";

export interface Translation {
  file: ConfigFile;
  /** The folder of the docfx.json. */
  folder: string;
  /** Its `build` section. */
  build: unknown;
  /** A path as the docfx.json writes it, as csdoc.json would write it. */
  fromRoot(written: string): string;
  settings: Settings;
  report: Report;
}
