// What the parts of a docfx.json's translation share.
import type { Context } from "../../workspace/context.ts";
import type { ConfigFile } from "../config-file.ts";

export interface Translation extends Context {
  file: ConfigFile;
  /** The folder of the docfx.json. */
  folder: string;
  /** Its `build` section. */
  build: unknown;
  /** A path as the docfx.json writes it, as csdoc.json would write it. */
  fromRoot(written: string): string;
}
