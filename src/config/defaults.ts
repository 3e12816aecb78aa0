import { applyConfig } from "./apply.ts";
import { OPTION_LIST } from "./options.ts";
import type { Settings } from "./settings.ts";

/** The settings for a folder when no flag and no config says otherwise. */
export function defaultSettings(root: string): Settings {
  const defaults = Object.fromEntries(OPTION_LIST.map((option) => [option.name, structuredClone(option.default)]));
  const located: Partial<Settings> = { root, repository: root, readable: [root], configDiagnostics: [] };
  // The defaults supply every other field that `Settings` requires.
  return applyConfig(located as Settings, defaults, root);
}
