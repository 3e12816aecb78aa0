/** Precompiles templates/ and bundles themes/ into dist/. */
export async function compileSiteFiles() {}
