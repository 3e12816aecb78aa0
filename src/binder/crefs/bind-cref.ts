// Binds the `cref` attributes of doc comments.
import type { Binding } from "../binding.ts";
import type { Find } from "../find.ts";

export function createCrefBinder(find: Find): Binding["bindCref"] {
  return (text) => {
    const symbol = find(text);
    return symbol ? { kind: "symbol", symbol } : { kind: "unresolved", mayExist: true };
  };
}
