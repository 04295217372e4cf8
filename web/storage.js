// The browser's local storage, which may be full or blocked.

const prefix = "batten.";

/**
 * @template T
 * @param {(storage: Storage) => T} action
 * @param {T} fallback For when it throws.
 * @returns {T}
 */
function withStorage(action, fallback) {
  try {
    return action(localStorage);
  } catch {
    return fallback;
  }
}

/** @returns {string[]} */
export const storedKeys = () =>
  withStorage((storage) => Object.keys(storage), [])
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));

/**
 * @param {string} key
 * @returns {string | null}
 */
export const readStored = (key) => withStorage((storage) => storage.getItem(prefix + key), null);

/**
 * @param {string} name As the app's `Workspace::setting` takes it.
 * @returns {string | null}
 */
export const readSetting = (name) => readStored(`setting-${name}`);

/**
 * @param {string} key
 * @param {string} text
 * @returns {boolean} Whether it could.
 */
export const writeStored = (key, text) =>
  withStorage((storage) => {
    storage.setItem(prefix + key, text);
    return true;
  }, false);

/** @param {string} key */
export const removeStored = (key) =>
  withStorage((storage) => storage.removeItem(prefix + key), undefined);
