/** Links outlive versions, so this names the encoding: deflated UTF-8 in URL-safe base 64. */
const PREFIX = '#v1=';
/** A short link could otherwise unpack to gigabytes. */
const MAX_BYTES = 2_000_000;

export const isShared = (hash: string): boolean => /^#v\d+=/.test(hash);

/** It is in the hash, which no server is sent. */
export async function hashFor(markup: string): Promise<string> {
  const blob = new Blob([markup]);
  if (blob.size > MAX_BYTES) throw new Error('This game is too large for a link. Download it instead.');
  const packed = await new Response(blob.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const text = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + text.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
}

export async function markupIn(hash: string): Promise<string> {
  if (!hash.startsWith(PREFIX)) throw new Error('This link is from a later version of the playground.');
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > MAX_BYTES) throw new RangeError();
      controller.enqueue(chunk);
    },
  });
  try {
    const letters = atob(hash.slice(PREFIX.length).replace(/-/g, '+').replace(/_/g, '/'));
    const packed = Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
    return await new Response(unpacked.pipeThrough(limit)).text();
  } catch {
    throw new Error(size > MAX_BYTES
      ? 'This link holds more than 2 MB of markup, and was not opened.'
      : 'This link is damaged or cut short. Ask for it again.');
  }
}
