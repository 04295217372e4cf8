/**
 * @param {string} type
 * @param {Buffer | string} contents
 * @returns {string}
 */
const dataAddress = (type, contents) =>
  `data:${type};base64,${Buffer.from(contents).toString("base64")}`;

/**
 * Packs the site into one HTML file that runs from disk.
 * @param {string} page web/index.html, with its `@APP@` still in it.
 * @param {Map<string, Buffer>} files By name.
 * @returns {string}
 */
export function singleFile(page, files) {
  /** @param {string} name */
  const read = (name) => files.get(name) ?? "";
  // A page on disk may not import files, but an import map can name modules that it holds itself.
  const imports = Object.fromEntries(
    [...files.keys()]
      .filter((name) => name.endsWith(".js"))
      .map((name) => [
        name,
        dataAddress("text/javascript", read(name).toString().replaceAll('from "./', 'from "')),
      ]),
  );
  /** @type {[RegExp, string][]} */
  const replacements = [
    ...[...files.keys()]
      .filter((name) => name.endsWith(".mo"))
      .map(
        (name) =>
          /** @type {[RegExp, string]} */ ([
            new RegExp(`@APP@/${name}`),
            dataAddress("application/octet-stream", read(name)),
          ]),
      ),
    [/@APP@\/icon\.svg/, dataAddress("image/svg+xml", read("icon.svg"))],
    [/<link rel="stylesheet"[^>]*>/, `<style>${read("style.css")}</style>`],
    [/@APP@\/batten\.wasm/, dataAddress("application/wasm", read("batten.wasm"))],
    [
      /<!--[^>]*-->\s*<script[^]*?<\/script>/,
      `<script type="importmap">${JSON.stringify({ imports })}</script>\n<script type="module">import "main.js";</script>`,
    ],
  ];
  return replacements.reduce((packed, [from, to]) => {
    if (!from.test(packed)) throw new Error(`index.html has no ${from}`);
    return packed.replace(from, () => to);
  }, page);
}
