// Renders templates. The built-in ones are precompiled, so they need only Handlebars' runtime.
import Handlebars from "handlebars/runtime.js";
import specifications from "#templates";
import type { Helper } from "../../config/plugin.ts";
import { codeHelper } from "./code-helper.ts";

/** Fills the template of that name. */
export type Render = (template: string, view: object) => string;

export type Template = Handlebars.TemplateDelegate;

/** By their paths in templates/, without the extension. */
export type Templates = Map<string, Template>;

const PARTIALS = "partials/";

export function builtInTemplates(): Templates {
  return new Map(Object.entries(specifications).map(([name, each]) => [name, Handlebars.template(each)]));
}

export function createRender(templates: Templates, pluginHelpers: Record<string, Helper> = {}): Render {
  const partials: Record<string, Template> = {};
  for (const [name, template] of templates) {
    if (name.startsWith(PARTIALS)) partials[name.slice(PARTIALS.length)] = template;
  }
  const options = { partials, helpers: { ...pluginHelpers, code: codeHelper } };
  return (name, view) => {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view, options);
  };
}
