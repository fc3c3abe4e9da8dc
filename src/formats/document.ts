import type { Loader } from '../assets/loader.ts';
import { checkLimit, MAX_FILE_BYTES } from './limits.ts';
import { FileError, messageOf, nameOf, readingFile, type Warn } from './problem.ts';
import { decodeText } from './text.ts';
import { parseXml, type XmlElement, XmlError } from './xml.ts';

/** What a file holds, going by its content: neither its extension nor its content type can be trusted. */
export type Document =
  | { readonly kind: 'xml'; readonly root: XmlElement }
  | { readonly kind: 'json'; readonly data: object; readonly text: string }
  | { readonly kind: 'image' | 'aseprite' | 'other' };

const IMAGE_START = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP|BM.{4}\0|.{4}ftypavi)/s;
const PAGE_START = /^(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:!doctype\s+html|html|head|body|title|h1|br|meta)\b/is;

export async function readDocument(url: string, loader: Loader, warn: Warn): Promise<Document> {
  return documentOf(url, await loader.bytes(url), warn);
}

/** Rejects, naming the file and the cause, when it is empty, cut off, malformed, or a server's error page. */
export function documentOf(url: string, bytes: Uint8Array, warn: Warn): Promise<Document> {
  return readingFile(url, (): Document => {
    checkLimit(bytes.length, MAX_FILE_BYTES, 'bytes');
    if (IMAGE_START.test(String.fromCharCode(...bytes.subarray(0, 16)))) return { kind: 'image' };
    if (bytes[4] === 0xe0 && bytes[5] === 0xa5) return { kind: 'aseprite' };

    // What is said about the encoding only matters if the file turns out to be text.
    const remarks: string[] = [];
    const document = parseText(url, decodeText(bytes, (remark) => remarks.push(remark)).trimStart());
    if (document.kind !== 'other') for (const remark of remarks) warn(`${nameOf(url)} ${remark}`);
    return document;
  });
}

/** A few words on what a file is, for when it is not what was wanted. */
export function describe(document: Document): string {
  if (document.kind === 'xml') return `XML whose root is <${document.root.name}>`;
  if (document.kind === 'json') return `JSON that begins ${document.text.slice(0, 60).replace(/\s+/g, ' ')}`;
  return { image: 'an image', aseprite: "Aseprite's own binary file", other: 'neither XML nor JSON' }[document.kind];
}

function parseText(url: string, text: string): Document {
  if (!text) throw new FileError(url, 'is empty.');
  const head = text.slice(0, 2000);
  if (PAGE_START.test(head)) {
    const title = /<title[^>]*>([^<]{1,80})/i.exec(head)?.[1].trim();
    throw new FileError(url, `is an HTML page${title ? ` ("${title}")` : ''}, perhaps an error page. Check the path.`);
  }
  if (head.startsWith('version https://git-lfs')) {
    throw new FileError(url, 'is a Git LFS pointer. Publish the file that it stands for.');
  }
  if (text[0] === '<') return xmlDocument(url, text);
  return text[0] === '{' || text[0] === '[' ? jsonDocument(url, text) : { kind: 'other' };
}

function xmlDocument(url: string, text: string): Document {
  try {
    const root = parseXml(text);
    return root.name === 'svg' ? { kind: 'image' } : { kind: 'xml', root };
  } catch (error) {
    const truncated = error instanceof XmlError && error.truncated;
    throw new FileError(url, `${truncated ? 'is truncated' : 'is not valid XML'}: ${messageOf(error)}.`);
  }
}

function jsonDocument(url: string, text: string): Document {
  try {
    return { kind: 'json', data: JSON.parse(text) as object, text };
  } catch (error) {
    if (endsEarly(text)) throw new FileError(url, 'is truncated: it ends before its JSON does.');
    throw new FileError(url, `is not valid JSON: ${messageOf(error)}.`);
  }
}

/** Each browser words this failure differently, so the brackets are counted. */
function endsEarly(json: string): boolean {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
  }
  return depth > 0;
}
