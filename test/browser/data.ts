import { SearchIndex } from "../../themes/scripts/search/search-index.ts";

/** What a site's data file hands to the script. */
export function dataIn(files, name) {
  return new Function("csdocReceive", `return ${files[`csdoc-data/${name}.js`]}`)((_, data) => data);
}

/** With every piece of every layer. */
export function searchIndexIn(files) {
  const index = new SearchIndex();
  index.addPackages(dataIn(files, "search").packages);
  for (const [layer, count] of Object.entries(dataIn(files, "search").pieces)) {
    for (let number = 0; number < count; number++) index.add[layer](dataIn(files, `search-${layer}-${number}`), number);
  }
  return index;
}
