import type { Warn } from './problem.ts';

/**
 * The text of a file, however it was saved. A byte-order mark decides; then the zero bytes of UTF-16 or UTF-32; then an
 * XML declaration; then UTF-8. Line ends become `\n`.
 */
export function decodeText(bytes: Uint8Array, warn: Warn): string {
  const wide = wideEncoding(bytes);
  const text = wide ? decodeWide(bytes, wide) : decodeNarrow(bytes, warn);
  // Tools that join files leave more than one mark, and DOS tools an end-of-file character.
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  return text.slice(0, end).replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Every format read here begins with an ASCII character, so the zero bytes around it give the encoding away. */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | null {
  if (first === 0 && second === 0) return 'utf-32be';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  if (second !== 0 && (first !== 0xff || second !== 0xfe)) return null;
  return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
}

function decodeWide(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, encoding === 'utf-32le');
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

function decodeNarrow(bytes: Uint8Array, warn: Warn): string {
  const declared = declaredDecoder(bytes, warn);
  if (declared) return declared.decode(bytes);
  try {
    // As a stream, so that a file cut off inside a character is reported as cut off, by whoever parses it.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    warn('is not UTF-8 and names no other encoding, so it was read as Windows-1252. Save it as UTF-8.');
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The decoder for a legacy encoding that an XML declaration names. After a byte-order mark, none matches. */
function declaredDecoder(bytes: Uint8Array, warn: Warn): TextDecoder | null {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says: the file was saved anew.
  if (!label || /^utf/i.test(label)) return null;
  try {
    return new TextDecoder(label);
  } catch {
    warn(`names the encoding "${label}", which browsers cannot read, so it was read as UTF-8. Save it as UTF-8.`);
    return null;
  }
}
