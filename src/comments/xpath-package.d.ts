// The package's own types are for a browser's DOM, not xmldom's.
declare module "xpath" {
  const xpath: { select(expression: string, node: import("@xmldom/xmldom").Node): unknown };
  export default xpath;
}
