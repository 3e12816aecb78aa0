// Lets go of the syntax, which is a fifth of the memory in use. Crefs are bound later, but need only scopes and symbols.
import type { Sources } from "../sources.ts";

export function releaseSyntax(sources: Sources): void {
  for (const compilation of sources.compilations) {
    compilation.parsed = { ...compilation.parsed, files: [] };
    compilation.keptSymbols = undefined;
  }
  for (const type of sources.openTypes) {
    type.parts = [];
    type.members = [];
  }
  sources.writtenValues = [];
  sources.referents = new Map();
  sources.openTypes = [];
  sources.openFiles = new Set();
}
