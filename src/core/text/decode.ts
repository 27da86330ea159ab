// Bytes 0x80 to 0x9f of Windows-1252, which Node 20's TextDecoder reads as control characters.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Text from a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/** The UTF-8 sequences of Latin letters, punctuation and the byte-order mark, read as one character a byte. */
const UTF_8_SEQUENCE = /[\xc2\xc3\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}|\xef\xbb\xbf/;

/** Pasting may mix UTF-8 and Windows-1252 in one file. No real word in Windows-1252 looks like a UTF-8 sequence. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return raw.replace(new RegExp(`${UTF_8_SEQUENCE.source}|[\\x80-\\x9f]`, 'g'), (found) =>
    found.length > 1
      ? utf8.decode(Uint8Array.from(found, (character) => character.charCodeAt(0)))
      : WINDOWS_1252[found.charCodeAt(0) - 0x80],
  );
}

function utf16Encoding([first, second, third, fourth]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, Latin text shows by a zero in every other byte.
  if (first > 0 && second === 0 && third > 0 && fourth === 0) return 'utf-16le';
  if (first === 0 && second > 0 && third === 0 && fourth > 0) return 'utf-16be';
  return undefined;
}
