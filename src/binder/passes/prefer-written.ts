// A symbol that is both written and generated has only its written comment. Generators mostly put `<inheritdoc/>` there.
import { isWritten } from "../../model/origins.ts";
import type { Sources } from "../sources.ts";

export function preferWrittenComments(sources: Sources): void {
  for (const { symbol: type } of sources.openTypes) {
    if (type.declarations.every(isWritten)) continue;
    for (const { declarations } of [type, ...type.members]) {
      if (!declarations.some(isWritten)) continue;
      for (const declaration of declarations.filter((each) => !isWritten(each))) declaration.comment = undefined;
    }
  }
}
