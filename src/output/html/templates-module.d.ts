// What scripts/compile-templates.js makes of the built-in templates, by their paths without the extension.

declare module "#template-functions" {
  const link: (runtime: import("./templates.ts").Runtime) => Record<string, import("./templates.ts").TemplateFunction>;
  export default link;
}

declare module "#templates" {
  const specifications: Record<string, TemplateSpecification>;
  export default specifications;
}
