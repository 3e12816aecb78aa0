import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { configSchema } from "../../src/config/schema.ts";

test("the published JSON Schema is that of the config (npm run schema makes it again)", async () => {
  const schema = { title: "csdoc.json", allowComments: true, allowTrailingCommas: true, ...toJsonSchema(configSchema) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../../csdoc.schema.json");
});
