// A site's own templates may loop over loops or call partials that call others twice, and so never finish.
import type { TemplateDelegate as Template } from "handlebars";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../../diagnostics/system-error.ts";
import { withinTime } from "../../workspace/time-limit.ts";

const SECONDS_PER_PAGE = 20;

/** For a whole page's template, not a partial: starting the clock has a cost. */
export function withTimeLimit(name: string, template: Template, seconds = SECONDS_PER_PAGE): Template {
  return (view, options) => {
    try {
      return withinTime(seconds * 1000, () => template(view, options));
    } catch (error) {
      if (systemErrorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      const remedy = "Look for nested loops, and for partials that call one another.";
      throw new UsageError(`${name}.hbs and its partials took more than ${seconds} seconds for one page.`, remedy);
    }
  };
}
