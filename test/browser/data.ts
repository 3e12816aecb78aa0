/** What a site's data file hands to the script. */
export function dataIn(files, name) {
  return new Function("csdocReceive", `return ${files[`csdoc-data/${name}.js`]}`)((_, data) => data);
}
