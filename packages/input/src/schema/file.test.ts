import { expect, test } from "vitest";
import { buildingJsonSchema } from "./file.js";

// After a change to the format, `npm test -- --update` writes the stored schema anew.
test("the stored JSON Schema is that of the reader", async () => {
  await expect(`${JSON.stringify(buildingJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    "../../../../building.schema.json",
  );
});

test("it describes every key, and allows no others", () => {
  const lacking: string[] = [];
  JSON.stringify(buildingJsonSchema(), (key, value) => {
    if (value?.properties && value.additionalProperties !== false) lacking.push(key);
    for (const [name, property] of Object.entries<{ description?: string }>(value?.properties ?? {})) {
      if (!property.description) lacking.push(name);
    }
    return value;
  });
  expect(lacking).toEqual([]);
});
