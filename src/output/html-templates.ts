// The templates. The built-in ones are precompiled, so that a build loads only Handlebars' runtime.
/// <reference types="handlebars" />
import { createRequire } from "node:module";
import Handlebars from "handlebars/runtime";
import { packageFile } from "../package-files.ts";
import { codeHtml } from "./html-code.ts";

export type Render = (template: string, view: object) => string;

export async function loadTemplates(): Promise<Render> {
  const handlebars = Handlebars.create();
  handlebars.registerHelper("code", (code) => new handlebars.SafeString(codeHtml(code)));

  // By their paths in templates/, without the extension.
  const specs: Record<string, TemplateSpecification> = createRequire(import.meta.url)(
    packageFile("dist/site/templates.cjs"),
  );
  const templates = new Map(Object.entries(specs).map(([name, spec]) => [name, handlebars.template(spec)]));
  for (const [name, template] of templates) {
    if (name.startsWith("partials/")) handlebars.registerPartial(name.slice("partials/".length), template);
  }

  function run(name: string, view: object): string {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view);
  }
  return (template, view) => run("layout", { ...view, template, content: run(template, view) });
}
