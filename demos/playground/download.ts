import { readMarkup } from '../../elements/canvas/source-reader.ts';

const TOOLKIT = '../../dist/game-elements.classic.js';
const FILE_ATTRIBUTES = ['src', 'image', 'poster', 'cursor'];
/** Where atlases and maps, in XML or in JSON, name further files. */
const REFERENCE =
  /(\b(?:source|template|imagePath)="|"(?:image|source|template|relPath|externalRelPath)"\s*:\s*")([^"]+)/g;
/** A map names a template, which names a tileset, which names a picture. */
const MAX_DEPTH = 4;

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

async function fetchBlob(url: URL | string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} did not load.`);
  return response.blob();
}

/** Turns the files of a game into data URLs, and notes those that it cannot have. */
class Packer {
  readonly missing = new Set<string>();

  async pack(written: string, base: URL, depth = 0): Promise<string> {
    if (written.startsWith('data:')) return written;
    try {
      const url = new URL(written.replace(/\\+\/?/g, '/'), base);
      const blob = await fetchBlob(url);
      const mayRefer = depth < MAX_DEPTH && !/^(image|audio|font)\//.test(blob.type) &&
        /^\s*[{<]/.test(await blob.slice(0, 100).text());
      return await dataUrl(mayRefer ? await this.#packReferences(blob, url, depth + 1) : blob);
    } catch {
      this.missing.add(written);
      return URL.parse(written, base.href)?.href ?? written;
    }
  }

  async #packReferences(blob: Blob, url: URL, depth: number): Promise<Blob> {
    const text = await blob.text();
    const packed = await Promise.all([...text.matchAll(REFERENCE)].map(([, , file]) => this.pack(file, url, depth)));
    if (!packed.length) return blob;
    return new Blob([text.replace(REFERENCE, (_, start: string) => start + packed.shift())], { type: blob.type });
  }
}

/** One page that plays from disk: the toolkit, the game as the playground runs it, and its files. */
export async function standalonePage(markup: string): Promise<{ page: string; title: string; missing: string[] }> {
  const { canvas } = readMarkup(markup);
  const base = new URL((canvas.getAttribute('base') ?? '').replace(/[^/]$/, '$&/'), document.baseURI);
  const packer = new Packer();
  // Pages opened from disk may share one storage, where the file's own path keeps this game apart.
  for (const name of ['base', 'storage-key']) canvas.removeAttribute(name);
  canvas.setAttribute('autofocus', '');
  await Promise.all([canvas, ...canvas.querySelectorAll('*')].flatMap((element) => FILE_ATTRIBUTES.map(async (name) => {
    const [, file, hotSpot] = /^(.*?)((?:\s+(?:cent(?:er|re)|\d+\s+\d+))?)$/s
      .exec(element.getAttribute(name)?.trim() ?? '')!;
    if (file && (name !== 'cursor' || !CSS.supports(name, file))) {
      element.setAttribute(name, (await packer.pack(file, base)) + hotSpot);
    }
  })));
  // As a URL, because no escaping of "</script" and "<!--" is safe in every part of a script.
  const toolkit = await dataUrl(new Blob([await fetchBlob(TOOLKIT)], { type: 'text/javascript;charset=utf-8' }));
  const title = Object.assign(document.createElement('title'), { textContent: canvas.getAttribute('label') || 'Game' });
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${title.outerHTML}
<style>
  body { margin: 0; background: #0b0a18; color: #f1eee6; font-family: system-ui, sans-serif; }
  game-canvas { width: 100%; height: 100dvh; }
</style>
${canvas.outerHTML}
<script src="${toolkit}"></script>
</html>
`;
  return { page, title: title.textContent, missing: [...packer.missing] };
}
