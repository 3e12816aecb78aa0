// The Handlebars helpers that plug-ins supply, made to fail with a message that names the plug-in.
import { type Helper, type LoadedPlugin, type PluginOrigin, pluginError, pluginFailure } from "../../config/plugin.ts";
import { UsageError } from "../../diagnostics/diagnostic.ts";

/** Of two with one name, the later plug-in's wins. */
export function pluginHelpers(plugins: readonly LoadedPlugin[]): Record<string, Helper> {
  const entries = plugins.flatMap(({ origin, helpers = {} }) =>
    Object.entries(helpers).map(([name, helper]) => [name, guarded(name, helper, origin)]),
  );
  return Object.fromEntries(entries);
}

function guarded(name: string, helper: Helper, origin: PluginOrigin): Helper {
  return function (this: unknown, ...values) {
    try {
      const result = helper.apply(this, values);
      if (!(result instanceof Promise)) return result;
      // The build stops here, and a later rejection must not end the process too.
      result.catch(() => {});
      throw pluginError(origin, `has the asynchronous helper "${name}"`, "Make it return its text at once.");
    } catch (error) {
      throw error instanceof UsageError ? error : pluginFailure(origin, `failed in the helper "${name}"`, error);
    }
  };
}
