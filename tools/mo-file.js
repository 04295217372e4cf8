/**
 * The messages of a catalogue that msgfmt has compiled on this machine.
 * @param {Buffer} bytes
 * @returns {Map<string, string>} A context and its message are parted by \x04, and plural forms by \0.
 */
export function readMoFile(bytes) {
  const isLittleEndian = bytes.readUInt32LE(0) === 0x950412de;
  const word = (/** @type {number} */ at) =>
    isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  const text = (/** @type {number} */ entry) =>
    bytes.toString("utf8", word(entry + 4), word(entry + 4) + word(entry));
  return new Map(
    Array.from({ length: word(8) }, (_, i) => [text(word(12) + 8 * i), text(word(16) + 8 * i)]),
  );
}
