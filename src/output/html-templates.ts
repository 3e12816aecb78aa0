// The templates. The built-in ones are precompiled, so that a build loads only Handlebars' runtime.
/// <reference types="handlebars" />
import { createRequire } from "node:module";
import Handlebars from "handlebars/runtime";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { packageFile } from "../package-files.ts";
import type { Code } from "../site/view.ts";
import { codeHtml } from "./html-code.ts";
import type { Theme } from "./html-theme.ts";

/** It adds `template` and `content` to the view, for the layout. */
export type Render = (template: string, view: object) => string;

/** By their paths in templates/, without the extension. */
export type Templates = Map<string, Handlebars.TemplateDelegate>;

const HELPERS = { code: (code: Code) => new Handlebars.SafeString(codeHtml(code)) };

export function builtInTemplates(handlebars = Handlebars.create()): Templates {
  const specs: Record<string, TemplateSpecification> = createRequire(import.meta.url)(
    packageFile("dist/site/templates.cjs"),
  );
  return new Map(Object.entries(specs).map(([name, spec]) => [name, handlebars.template(spec)]));
}

export async function loadTemplates(theme: Theme, settings: Settings, report: Report): Promise<Render> {
  const handlebars = Handlebars.create();
  let templates = builtInTemplates(handlebars);
  if (theme.templates.size > 0) {
    const { withOverrides } = await import("./html-overrides.ts");
    templates = withOverrides(templates, theme.templates, settings, report);
  }
  for (const [name, template] of templates) {
    if (name.startsWith("partials/")) handlebars.registerPartial(name.slice("partials/".length), template);
  }

  function run(name: string, view: object): string {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view, { partials: handlebars.partials, helpers: HELPERS });
  }
  return (template, view) => {
    const content = run(template, view);
    return template === "redirect" ? content : run("layout", Object.assign(view, { template, content }));
  };
}
