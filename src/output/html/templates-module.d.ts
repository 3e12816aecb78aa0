/** What `Handlebars.precompile` made of each built-in template. scripts/compile-site-files.js writes it. */
declare module "#templates" {
  const specifications: Record<string, TemplateSpecification>;
  export default specifications;
}

/** The package has no types for this path, which is the only one that an ES module can import. */
declare module "handlebars/runtime.js" {
  import Handlebars from "handlebars";
  export default Handlebars;
}
