export type Warn = (message: string) => void;

/** An error whose message already names its file, so that the files which include it pass it on as it is. */
export class FileError extends Error {
  constructor(url: string, cause: string) {
    super(`${nameOf(url)} ${cause}`);
  }
}

/** A URL as a person would write it. */
export function nameOf(url: string): string {
  if (url.startsWith('data:')) return `${url.slice(0, 40)}…`;
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs the reading of one file, and names that file in whatever goes wrong. */
export async function readingFile<Result>(url: string, read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof FileError) throw error;
    // A field of the wrong kind surfaces as a TypeError, whose own words would mean little without this.
    const verdict = error instanceof TypeError ? 'does not have the layout of its format' : 'cannot be used';
    throw new FileError(url, `${verdict}: ${messageOf(error)}`);
  }
}
