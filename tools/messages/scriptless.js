// The sentences of web/index.html that show when none of its scripts run. Nothing can then choose a
// language, so the page has them in all.

const englishSentence = /<span lang="en">([^<]*)<\/span>/g;

/**
 * @param {string} page
 * @returns {string[]}
 */
export const scriptlessSentences = (page) =>
  [...page.matchAll(englishSentence)].map(([, text]) => text);

/**
 * @param {string} page
 * @param {[string, {messages: Record<string, string>}][]} languages Each with its code.
 * @returns {string} With each sentence followed by its translations.
 */
export function withTranslations(page, languages) {
  return page.replace(englishSentence, (english, text) => {
    const translations = languages
      .filter(([, { messages }]) => messages[text])
      .map(([code, { messages }]) => {
        const escaped = messages[text].replaceAll("&", "&amp;").replaceAll("<", "&lt;");
        return `<span lang="${code.replace("_", "-")}">${escaped}</span>`;
      });
    return [english, ...translations].join("");
  });
}
