// An attribute is bound as the creation of its class, with its `Name = value` arguments as the initializer.

import type { AttributeNode } from "../../syntax/bodies/nodes.ts";
import type { AttributeSyntax } from "../../syntax/declarations.ts";
import { bindAttributeName } from "../signatures.ts";
import { type Context, convertedValue } from "./context.ts";
import { bindInitializer, construct } from "./creation.ts";
import { bindArguments } from "./invocations.ts";
import { noteInnerTypes } from "./notes.ts";

export function bindAttributes(attributes: readonly (AttributeNode | AttributeSyntax)[], context: Context): void {
  for (const { name, arguments: all } of attributes) {
    const type = bindAttributeName(name, context.scope);
    noteInnerTypes(name, context);
    const values = all.filter((each) => "isProperty" in each && each.isProperty);
    const assignments = all.filter(({ value }) => value.kind === "assignment");
    const passed = all.filter((each) => !values.includes(each) && !assignments.includes(each));
    construct(type, name, bindArguments(passed, context), passed, context, true);
    bindInitializer({ kind: "initializer", elements: assignments.map(({ value }) => value) }, type, context);
    for (const { value } of values) convertedValue(value, undefined, context);
  }
}
