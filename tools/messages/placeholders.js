// gettext 0.21 does not know {fmt}'s placeholders, so they are compared here.

/**
 * @param {string} text
 * @returns {string} Its placeholders in a form that does not depend on their order, or a fault.
 */
function placeholdersOf(text) {
  let next = 0;
  let isNumbered = false;
  /** @param {string} number */
  const place = (number) => {
    isNumbered ||= number !== "";
    return number === "" ? next++ : Number(number);
  };
  /** @type {Set<string>} */
  const found = new Set();
  const rest = text.replace(
    /\{\{|\}\}|\{(\d*)(:(?:[^{}]|\{\d*\})*)?\}/g,
    (_, number, form = "") => {
      if (number === undefined) return "";
      const own = place(number);
      found.add(
        `{${own}${form.replace(/\{(\d*)\}/g, (/** @type {string} */ _, /** @type {string} */ inner) => `{${place(inner)}}`)}}`,
      );
      return "";
    },
  );
  if (isNumbered && next > 0) return "some that are numbered and some that are not";
  const strays = rest.replace(/[^{}]/g, "");
  return [...found].sort().join(" ") + (strays && ` and the lone braces ${strays}`) || "none";
}

/**
 * @param {string} text
 * @returns {string} What a lesson's markup must keep.
 */
function markupOf(text) {
  const count = (/** @type {string} */ sign) => text.split(sign).length - 1;
  return `${count("$") % 2} odd dollar signs and ${count("{") - count("}")} open braces`;
}

/**
 * @param {Map<string, string>} catalogue As `readMoFile` gives it.
 * @returns {string[]} A sentence for each translation whose placeholders are not its message's.
 */
export function placeholderFaults(catalogue) {
  return [...catalogue].flatMap(([key, translation]) => {
    if (key === "") return [];
    const [context, message] = key.includes("\x04") ? key.split("\x04") : ["", key];
    const describe = context === "lesson" ? markupOf : placeholdersOf;
    // A plural form may have the placeholders of either English one.
    const allowed = message.split("\0").map(describe);
    return translation
      .split("\0")
      .filter((form) => !allowed.includes(describe(form)))
      .map((form) => `"${form}" has ${describe(form)}, where its message has ${allowed.at(-1)}.`);
  });
}
