// Gathers every message into gettext's template. Paths are from the project's root.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

import { scriptlessSentences } from "./scriptless.js";

/**
 * @typedef {object} Message
 * @property {string} context
 * @property {string} text
 * @property {string} file
 * @property {string} [comment]
 */

/**
 * @param {string} folder
 * @param {RegExp} pattern
 * @returns {string[]}
 */
const filesIn = (folder, pattern) =>
  readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      return entry.isDirectory() ? filesIn(file, pattern) : pattern.test(file) ? [file] : [];
    })
    .sort();

/**
 * @param {string} language
 * @param {string[]} keywords
 * @param {string[]} files
 * @returns {string}
 */
const xgettext = (language, keywords, files) =>
  execFileSync(
    "xgettext",
    [
      ...["--output=-", "--from-code=UTF-8", "--add-location=file", "--add-comments=Translators"],
      ...["--package-name=Batten", `--language=${language}`, "--keyword="],
      ...keywords.map((keyword) => `--keyword=${keyword}`),
      ...files,
    ],
    { encoding: "utf8", maxBuffer: 2 ** 26 },
  )
    .replace("charset=CHARSET", "charset=UTF-8")
    // It takes a per cent sign for one of printf's placeholders.
    .replace(/^#, (c|javascript)-format\n/gm, "");

/**
 * @param {string} context
 * @param {string} template
 * @returns {string} With all its messages but the header in that context.
 */
const inContext = (context, template) =>
  template.replace(/(?<=\n\n(?:#.*\n)*)msgid /g, `msgctxt "${context}"\nmsgid `);

/**
 * @param {unknown} json
 * @param {string[]} keys
 * @returns {string[]} The texts under those keys, at any depth but inside a scene.
 */
function textsUnder(json, keys) {
  if (typeof json !== "object" || json === null) return [];
  return Object.entries(json).flatMap(([key, value]) => {
    if (keys.includes(key)) return [value].flat().filter((text) => typeof text === "string");
    return key === "scene" ? [] : textsUnder(value, keys);
  });
}

/** @returns {Message[]} Those that are data: see `translate_lesson` and `shown_text`. */
function contentMessages() {
  /** @type {Message[]} */
  const messages = [];
  /** @type {(context: string, file: string, texts: string[], comment?: string) => void} */
  const add = (context, file, texts, comment) =>
    void messages.push(...texts.map((text) => ({ context, text, file, comment })));
  const sceneKeys = ["title", "note", "credit", "name", "group"];
  const lessonKeys = ["title", "summary", "text", "task", "done", "hints", "reply"];

  add("page", "web/index.html", scriptlessSentences(readFileSync("web/index.html", "utf8")));
  for (const file of ["examples/order.txt", "lessons/order.txt"])
    add("topic", file, readFileSync(file, "utf8").match(/(?<=^# ).*/gm) ?? []);
  for (const file of filesIn("examples", /\.json$/))
    add("scene", file, textsUnder(JSON.parse(readFileSync(file, "utf8")), sceneKeys));
  for (const file of filesIn("lessons", /\.json$/)) {
    const { pages, ...cover } = JSON.parse(readFileSync(file, "utf8"));
    add("lesson", file, textsUnder(cover, lessonKeys));
    for (const [i, page] of pages.entries()) {
      add("lesson", file, textsUnder(page, lessonKeys), `Page ${i + 1}.`);
      add("scene", file, textsUnder(page.scene, ["title", "name", "group"]));
    }
  }
  return messages;
}

/** @returns {Message[]} A public header cannot mark them. */
function methodMessages() {
  const file = "include/batten/detail/fit_methods.hpp";
  const rows = readFileSync(file, "utf8").matchAll(/MethodName\{[^"]*"[^"]*", "(.*?)", "(.*?)"/g);
  return [...rows].flatMap((row) => row.slice(1).map((text) => ({ context: "", text, file })));
}

/**
 * @param {Message} message
 * @returns {string}
 */
const entryFor = ({ context, text, file, comment }) =>
  (comment ? `#. ${comment}\n` : "") +
  `#: ${file}\n` +
  (context ? `msgctxt ${JSON.stringify(context)}\n` : "") +
  `msgid ${JSON.stringify(text)}\nmsgstr ""\n`;

/** @returns {string} The path of the template, which it writes. */
export function writeTemplate() {
  const sources = filesIn("src", /\.[ch]pp$/);
  const calls = ["tr", "tr_later", "tr_as:1c,2", "tr_later_as:1c,2", "tr_count:2,3"];
  const code = xgettext("C++", calls, sources);
  const data = [...methodMessages(), ...contentMessages()].filter(({ text }) =>
    /\p{L}/u.test(text),
  );
  const entries = new Map(data.map((message) => [`${message.context} ${message.text}`, message]));
  const parts = [
    code,
    inContext("scene", xgettext("C++", ["default_name"], sources)),
    inContext("page", xgettext("JavaScript", ["tr"], filesIn("web", /^web\/[^/]*\.js$/))),
    [code.split("\n\n")[0] + "\n", ...[...entries.values()].map(entryFor)].join("\n"),
  ];
  mkdirSync("build/messages", { recursive: true });
  const files = parts.map((text, i) => {
    writeFileSync(`build/messages/part-${i}.pot`, text);
    return `build/messages/part-${i}.pot`;
  });
  const template = "build/messages/batten.pot";
  execFileSync("msgcat", ["--use-first", "--add-location=file", "-o", template, ...files]);
  return template;
}
