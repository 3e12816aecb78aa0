// A docfx.json in the place of a csdoc.json.
import { applyConfig } from "../config/apply.ts";
import type { Settings } from "../config/settings.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

export async function withDocfxConfig(settings: Settings, file: string): Promise<Settings> {
  const { translateDocfx } = await import("../docfx/translate/translate.ts");
  const configDiagnostics: Diagnostic[] = [];
  const config = translateDocfx(file, settings, (diagnostic) => configDiagnostics.push(diagnostic));
  return applyConfig({ ...settings, input: settings.root, configDiagnostics }, config, settings.root);
}
