// The type names that attributes store as text (II.23.3): ``N.Outer+Inner`1[[System.Int32, System.Runtime]][], Lib``.
import type { TypeUse } from "../records.ts";
import { MAX_DEPTH } from "./type-names.ts";

/** The assemblies' names are dropped, as they are from every other reference. */
export function parseSerializedName(text: string): TypeUse {
  let position = 0;

  function take(pattern: RegExp): string | undefined {
    const found = pattern.exec(text.slice(position))?.[0];
    position += found?.length ?? 0;
    return found;
  }

  function readType(depth: number): TypeUse {
    const name = take(/^[^[\],*]+/)?.trim();
    if (!name || depth > MAX_DEPTH) throw new Error("an attribute names a type that cannot be read");
    const args = take(/^\[(?![,\]*])/) ? readArguments(depth + 1) : undefined;
    let type: TypeUse = { kind: "named", name: name.replaceAll("+", "/"), args };
    for (let suffix = take(/^(\*|\[,*\])/); suffix; suffix = take(/^(\*|\[,*\])/)) {
      type =
        suffix === "*" ? { kind: "pointer", element: type } : { kind: "array", element: type, rank: suffix.length - 1 };
    }
    return type;
  }

  function readArguments(depth: number): TypeUse[] {
    const args: TypeUse[] = [];
    do {
      const namesAssembly = take(/^\[/);
      args.push(readType(depth));
      if (namesAssembly) take(/^[^\]]*\]/);
    } while (take(/^,/));
    take(/^\]/);
    return args;
  }

  return readType(0);
}
