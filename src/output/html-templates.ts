// The templates. The built-in ones are precompiled, so that a build loads only Handlebars' runtime.
/// <reference types="handlebars" />
import { createRequire } from "node:module";
import Handlebars from "handlebars/runtime";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { packageFile } from "../package-files.ts";
import { codeHtml } from "./html-code.ts";
import type { Theme } from "./html-theme.ts";

export type Render = (template: string, view: object) => string;

/** By their paths in templates/, without the extension. */
export type Templates = Map<string, Handlebars.TemplateDelegate>;

export async function loadTemplates(theme: Theme, settings: Settings, report: Report): Promise<Render> {
  const handlebars = Handlebars.create();
  handlebars.registerHelper("code", (code) => new handlebars.SafeString(codeHtml(code)));

  const specs: Record<string, TemplateSpecification> = createRequire(import.meta.url)(
    packageFile("dist/site/templates.cjs"),
  );
  let templates: Templates = new Map(Object.entries(specs).map(([name, spec]) => [name, handlebars.template(spec)]));
  if (theme.templates.size > 0) {
    const { withOverrides } = await import("./html-overrides.ts");
    templates = withOverrides(templates, theme.templates, settings, report);
  }
  const partials = Object.fromEntries(
    [...templates].flatMap(([name, template]) => {
      const partial = /^partials\/(.*)/.exec(name)?.[1];
      return partial ? [[partial, template]] : [];
    }),
  );

  function run(name: string, view: object): string {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view, { partials, helpers: handlebars.helpers });
  }
  return (template, view) => run("layout", { ...view, template, content: run(template, view) });
}
