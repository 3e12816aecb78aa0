/** dist/site/templates.cjs, which scripts/compile-site-files.js makes. It takes the functions that templates call. */
declare module "#templates" {
  const link: (runtime: object) => Record<string, import("./runtime.ts").Template>;
  export default link;
}
