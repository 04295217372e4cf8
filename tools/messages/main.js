// Keeps the catalogues in po/ in step with the messages. From the project's root:
//   node tools/messages/main.js update [CODE]   brings each up to date, and starts one for CODE
//   node tools/messages/main.js check [FILE]…   fails on a missing or a faulty translation
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { readMoFile } from "../mo-file.js";
import { placeholderFaults } from "./placeholders.js";
import { writeTemplate } from "./template.js";

const catalogues = () =>
  readdirSync("po")
    .filter((name) => name.endsWith(".po"))
    .map((name) => `po/${name}`);

/**
 * @param {string} program
 * @param {...string} words
 * @returns {boolean} Whether it succeeded.
 */
const succeeds = (program, ...words) =>
  spawnSync(program, words, { stdio: "inherit" }).status === 0;

/**
 * @param {string} template
 * @param {string} [code]
 */
function update(template, code) {
  if (code && !/^[a-z]{2,3}(_[A-Z]{2})?$/.test(code))
    throw new Error(`"${code}" is not the code of a language, such as fr or pt_BR`);
  if (code && !existsSync(`po/${code}.po`)) {
    const options = ["--no-translator", `--locale=${code}.UTF-8`, "-i", template];
    execFileSync("msginit", [...options, "-o", `po/${code}.po`]);
  }
  for (const file of catalogues()) {
    execFileSync("msgmerge", ["--quiet", "--previous", "-o", file, file, template]);
    execFileSync("msgattrib", ["--no-obsolete", "-o", file, file]);
    process.stderr.write(`${file}: `);
    succeeds("msgfmt", "--statistics", "-o", "build/messages/checked.mo", file);
  }
}

/**
 * @param {string} template
 * @param {string} file
 * @returns {boolean} Whether it is whole and sound.
 */
function check(template, file) {
  const compiled = "build/messages/checked.mo";
  if (!succeeds("msgfmt", "--check", "-o", compiled, file)) return false;
  const faults = placeholderFaults(readMoFile(readFileSync(compiled)));
  for (const fault of faults) console.error(`${file}: ${fault}`);
  return succeeds("msgcmp", "--no-fuzzy-matching", file, template) && faults.length === 0;
}

const [task, ...words] = process.argv.slice(2);
const template = writeTemplate();
if (task === "update") {
  update(template, words[0]);
} else if (
  (words.length > 0 ? words : catalogues()).filter((file) => !check(template, file)).length > 0
) {
  console.error("A catalogue is not whole: see docs/languages.md.");
  process.exitCode = 1;
}
