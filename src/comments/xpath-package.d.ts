// Under its own name, the package would bring the types of a browser's DOM into the whole program.
declare module "xpath/xpath" {
  const xpath: { select(expression: string, node: import("@xmldom/xmldom").Node): unknown };
  export default xpath;
}
