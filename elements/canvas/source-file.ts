import { decodeText } from '../../src/formats/text.ts';

const MAX_MEGABYTES = 16;

/** The text of a game's file, and its address after any redirect. It throws a sentence with the cause and the cure. */
export async function fetchMarkup(url: string, signal: AbortSignal, warn: (text: string) => void): Promise<[string, string]> {
  const failed = (): never => {
    throw new Error('The request failed. Check the path; a file on another site needs CORS, and a page opened from disk needs a server.');
  };
  const response = await fetch(url, { signal }).catch(failed);
  if (!response.ok) throw new Error(`The server answered ${response.status}. Check the path.`);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, part; (part = (await reader?.read().catch(failed))?.value);) {
    parts.push(part);
    if ((size += part.length) <= MAX_MEGABYTES * 2 ** 20) continue;
    void reader!.cancel();
    throw new Error(`It is over ${MAX_MEGABYTES} MB. Keep images and levels in files of their own.`);
  }
  const bytes = new Uint8Array(await new Blob(parts).arrayBuffer());
  return [decode(bytes, response.headers.get('content-type'), warn), response.url || url];
}

/** What reads as Unicode is that, whatever it declares: files are saved anew more often than their labels are mended. */
function decode(bytes: Uint8Array, contentType: string | null, warn: (text: string) => void): string {
  let doubt: string | undefined;
  const text = decodeText(bytes, (message) => (doubt = message));
  if (!doubt) return text;
  const labels = [
    /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(text.slice(0, 4096)),
    /charset="?([\w-]+)/i.exec(contentType ?? ''),
  ];
  for (const label of labels) {
    try {
      if (label && !/^utf/i.test(label[1])) return new TextDecoder(label[1]).decode(bytes);
    } catch {
      // Browsers know no such encoding.
    }
  }
  warn(`It ${doubt}`);
  return text;
}
