// For the tests that need a real browser. Finding one is plain JavaScript, as the benchmark runs without a compiler.
export { findBrowser, lacksBrowser, launchBrowser } from "./find-browser.js";
