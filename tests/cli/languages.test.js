// The command ignores the language, and the check of the catalogues finds what it should.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { placeholderFaults } from "../../tools/messages/placeholders.js";
import { root, scratchFolder } from "../support/files.js";

test("the command prints the same in any language", () => {
  const printed = (env) =>
    spawnSync(
      "build/native/batten",
      ["steps", "examples/cubic-b-spline.json", "--algorithm", "de-boor", "--at", "0.4"],
      {
        cwd: root,
        encoding: "utf8",
        env,
      },
    ).stdout;
  assert.match(printed({}), /u = 0\.4 lies in the span/);
  assert.equal(
    printed({ LANG: "es_ES.UTF-8", LC_ALL: "es_ES.UTF-8", LANGUAGE: "es" }),
    printed({}),
  );
});

test("the check fails on a missing translation, and on a wrong placeholder", () => {
  const whole = readFileSync(path.join(root, "po/es.po"), "utf8");
  const check = (from, to) => {
    assert.ok(whole.includes(from));
    const file = path.join(scratchFolder(), "es.po");
    writeFileSync(file, whole.replace(from, to));
    return spawnSync("node", ["tools/messages/main.js", "check", file], {
      cwd: root,
      encoding: "utf8",
    });
  };
  assert.equal(check('msgstr "Guardar"', 'msgstr "Grabar"').status, 0);
  for (const [from, to, complaint] of [
    ['msgstr "Guardar"', 'msgstr ""', /untranslated/],
    ['msgid "Save"\n', 'msgid "Store"\n', /not defined/],
    ['msgid "Save"\n', '#, fuzzy\nmsgid "Save"\n', /reviewed/],
    [
      'msgstr "Página {} de {}"',
      'msgstr "Página {}"',
      /has \{0\}, where its message has \{0\} \{1\}/,
    ],
  ]) {
    const { status, stderr } = check(from, to);
    assert.equal(status, 1);
    assert.match(stderr, complaint);
  }
});

test("placeholders may change places, but not their formats", () => {
  const isSound = (message, text) => placeholderFaults(new Map([[message, text]])).length === 0;
  assert.ok(isSound("{} is {:.3g}", "{1:.3g} es {0}"));
  assert.ok(isSound("One row\0{} rows", "Una fila\0{} filas"));
  assert.ok(isSound("$u_{{{}}}$", "de $u_{{{0}}}$"));
  assert.ok(!isSound("{} is {:.3g}", "{} es {}"));
  assert.ok(!isSound("{} of {}", "{1} de {}"));
  assert.ok(!isSound("$u_{{{}}}$", "$u_{{}}$"));
  assert.ok(!isSound("row {}", "fila {} }"));
  assert.ok(!isSound("lesson\x04At $u$", "En $u"));
});
