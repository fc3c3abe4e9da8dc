const WHOLE_URL = /^(?:https?|data|blob):/i;
/** A drive, a file URL, a network share or a home folder. */
const ON_A_COMPUTER = /^(?:[a-z]:\/|file:|\/\/|~\/|\/(?:Users|home|Volumes)\/)/i;

/**
 * The URL of a path that the file at `base` holds. Editors write paths and not URLs: `#` and `%` are letters of a name
 * there, and Windows writes backslashes. A path on the author's computer can only mean a file beside `base`.
 */
export function resolvePath(path: string, base: string): string {
  if (WHOLE_URL.test(path)) return path;
  const slashed = path.trim().replaceAll('\\', '/');
  const relative = ON_A_COMPUTER.test(slashed) ? fileName(slashed) : slashed;
  // A file that is itself a data or blob URL has no folder, so its paths are taken from the page.
  const folder = /^(?:data|blob):/i.test(base) ? document.baseURI : base;
  return new URL(relative.replace(/[#%:]/g, encodeURIComponent), folder).href;
}

/**
 * Where to look for a path, most likely first: as written; with its accents stored the other way (macOS splits them
 * from their letters); as a URL that is already escaped; and beside `base`, for files that were moved together.
 */
export function placesOf(path: string, base: string): string[] {
  const spellings = [path, path.normalize('NFC'), path.normalize('NFD'), percentDecoded(path)];
  if (!WHOLE_URL.test(path)) spellings.push(fileName(path));
  return spellings.map((spelling) => resolvePath(spelling, base));
}

/** What the first of these URLs that loads gives. If none does, it fails as the first did. */
export async function firstFound<Result>(urls: string[], load: (url: string) => Promise<Result>): Promise<Result> {
  const errors: unknown[] = [];
  for (const url of new Set(urls)) {
    try {
      return await load(url);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

/** The name of the file at a URL without its extension, or '' if it has no name. */
export function stemOf(url: string): string {
  if (/^(?:data|blob):/i.test(url)) return '';
  return percentDecoded(fileName(new URL(url).pathname)).replace(/\.[^.]*$/, '');
}

function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

function percentDecoded(path: string): string {
  try {
    return WHOLE_URL.test(path) ? path : decodeURIComponent(path);
  } catch {
    return path;
  }
}
