import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { root } from "../support/files.js";

// All layers share one namespace, and the linker would mix up two such types without a word.
test("no two headers define types of the same name", () => {
  const folder = path.join(root, "src");
  const names = readdirSync(folder)
    .flatMap((layer) => readdirSync(path.join(folder, layer)).map((name) => path.join(layer, name)))
    .filter((name) => name.endsWith(".hpp"))
    .flatMap((name) => [
      ...readFileSync(path.join(folder, name), "utf8").matchAll(
        /^(?:struct|class|enum class|enum) (\w+) [:{]/gm,
      ),
    ])
    .map((match) => match[1]);
  assert.ok(names.includes("Curve"));
  assert.deepEqual(
    names.filter((name, i) => names.indexOf(name) !== i),
    [],
  );
});
