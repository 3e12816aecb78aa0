// The templates. The built-in ones are precompiled, so that only a site with templates of its own loads Handlebars.
import link from "#templates";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { Printer } from "../printer.ts";
import { addCode, addEscaped, addHtml, each, isEmpty, type Scope, type Template } from "./runtime.ts";
import type { Theme } from "./theme.ts";

/** Fills the template of that name. */
export type Render = (template: string, view: object) => Printer;

/** By their paths in templates/, without the extension. */
export type Templates = Map<string, Template>;

const PARTIALS = "partials/";

export function builtInTemplates(): Templates {
  return new Map(Object.entries(link({ addCode, addEscaped, addHtml, each, isEmpty })));
}

export async function loadTemplates(theme: Theme, settings: Settings, report: Report): Promise<Templates> {
  if (theme.templates.size === 0) return builtInTemplates();
  const { withOverrides } = await import("./overrides.ts");
  return withOverrides(builtInTemplates(), theme.templates, settings, report);
}

export function createRender(templates: Templates): Render {
  const partials: Scope["partials"] = {};
  for (const [name, template] of templates) {
    if (name.startsWith(PARTIALS)) partials[name.slice(PARTIALS.length)] = template;
  }
  return (name, view) => {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return (out) => addHtml(out, template(view, { partials, data: { root: view }, out }));
  };
}
