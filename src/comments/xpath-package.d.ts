// The package's own types ask for a browser's nodes, which xmldom's are not.
declare module "xpath" {
  const xpath: { select(expression: string, node: import("@xmldom/xmldom").Node): unknown };
  export default xpath;
}
