// The choice of language, its catalogue, and the few texts of the page itself, which must be there
// before any catalogue is. See docs/languages.md.
import {
  canvas,
  dropTarget,
  progress,
  textEntry,
  typingBar,
  typingField,
  wordings,
} from "./elements.js";
import { readSetting } from "./storage.js";

/**
 * @typedef {object} Wording
 * @property {string} name
 * @property {string} catalogue Its address, or for English nothing.
 * @property {Record<string, string>} messages
 */

/** @type {Map<string, Wording>} By code. */
const offered = new Map([
  ["en", { name: "English", catalogue: "", messages: {} }],
  ...Object.entries(/** @type {Record<string, Wording>} */ (JSON.parse(wordings.text))),
]);

const languageField = /(?<=[#&])lang=([^&]*)/;

/**
 * @param {string} name As a browser or a link gives it, such as "es-AR".
 * @returns {string | undefined}
 */
function offeredCode(name) {
  const whole = name.toLowerCase().replaceAll("-", "_");
  const named = (/** @type {string} */ wanted) =>
    [...offered.keys()].find((code) => code.toLowerCase() === wanted);
  return named(whole) ?? named(whole.split("_")[0]);
}

/** @returns {string} The link's, or else the user's choice, or else the browser's. */
export const wantedLanguage = () =>
  [languageField.exec(location.hash)?.[1], readSetting("language"), ...navigator.languages]
    .map((name) => offeredCode(name ?? ""))
    .find((code) => code !== undefined) ?? "en";

/** @typedef {{code: string, catalogue: Uint8Array}} Language */

/** @type {Language} */
const english = { code: "en", catalogue: new Uint8Array() };
/** What the app has. */
let current = english;
/** What the page's own texts are in. */
let pageCode = "en";

export const currentLanguage = () => current;

export const offeredLanguages = () => [...offered].map(([code, { name }]) => ({ code, name }));

/** @returns {string} The address of the catalogue that is in use, if there is one. */
export const catalogueAddress = () => offered.get(current.code)?.catalogue ?? "";

/**
 * @param {string} message In English, with `{}` for each value. A translation may number them.
 * @param {...unknown} values
 * @returns {string}
 */
export function tr(message, ...values) {
  let next = 0;
  return (offered.get(pageCode)?.messages[message] ?? message).replace(/\{(\d*)\}/g, (_, number) =>
    String(values[number === "" ? next++ : Number(number)]),
  );
}

/** @param {string} code */
export function translatePage(code) {
  pageCode = code;
  document.documentElement.lang = code.replace("_", "-");
  canvas.setAttribute(
    "aria-label",
    tr("Batten. Tab goes through the controls, and the question mark lists the keys."),
  );
  for (const field of [textEntry, typingField]) field.setAttribute("aria-label", tr("Value"));
  progress.setAttribute("aria-label", tr("Loading"));
  dropTarget.textContent = tr(
    "Drop a scene, a lesson, hand-ins, a table, a workbook, DXF, IGES, SVG or a picture",
  );
  typingBar.querySelector("button")?.replaceChildren(tr("Done"));
}

/**
 * @param {string} code
 * @returns {Promise<Language | undefined>} Nothing if its catalogue cannot be downloaded.
 */
export async function fetchLanguage(code) {
  const address = offered.get(code)?.catalogue;
  if (!address) return english;
  try {
    const response = await fetch(address);
    return response.ok
      ? { code, catalogue: new Uint8Array(await response.arrayBuffer()) }
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Gives a language to the app and to the page.
 * @param {import("./batten.js").Module} module
 * @param {Language | undefined} language
 * @returns {boolean} Whether it could. If not, both keep the one that the app had.
 */
export function adoptLanguage(module, language) {
  const isAdopted = language !== undefined && module.setLanguage(language.code, language.catalogue);
  if (isAdopted) current = language;
  translatePage(current.code);
  return isAdopted;
}

/** @returns {string} For when `adoptLanguage` fails. */
export const languageFailure = () =>
  tr(
    "The translation could not be downloaded. Check the connection, and choose the language again.",
  );

/**
 * An address that names a language goes on naming the one in use, so that a reload keeps it.
 * @param {string} fragment
 * @returns {string}
 */
export function withLanguage(fragment) {
  if (languageField.test(fragment) || !languageField.test(location.hash)) return fragment;
  return `${fragment === "" ? "#" : `${fragment}&`}lang=${current.code}`;
}

/** @returns {string} The address's fragment, with the language in use in place of any that it names. */
export const fragmentInLanguage = () =>
  location.hash.replace(languageField, `lang=${current.code}`);
