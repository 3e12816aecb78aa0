/** Optimizing the grammar's huge functions costs V8 more time than the few shapes of any library repay. */
export const GRAMMAR_FLAGS = ["--no-wasm-tier-up", "--no-wasm-dynamic-tiering"];
