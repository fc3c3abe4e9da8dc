import { attributeName } from '../../src/values/reading.ts';
import { quoted } from '../../src/values/suggest.ts';
import { type Binding, bindingOf } from '../binding/binding.ts';
import { flush } from '../binding/placement.ts';
import { SPAWNED_ATTRIBUTE } from '../binding/prefabs.ts';
import { fetchMarkup } from './source-file.ts';
import { readMarkup } from './source-reader.ts';
import type { Stage } from './stage.ts';

const URL_SETTINGS = ['base', 'poster', 'cursor'];

/** They outlast the canvas's time on the page, so that one which is put back plays on. */
const sources = new WeakMap<Stage, Source>();

/** Loads the game that `src` names. */
export function attach(stage: Stage): () => void {
  const source = sources.get(stage) ?? new Source(stage);
  sources.set(stage, source);
  source.update();
  return () => source.cancel();
}

const isAbsolute = (url: string): boolean => /^[a-z][\w+.-]*:/i.test(url);

function onPage(url: string): string {
  try {
    return new URL(url, document.baseURI).href;
  } catch {
    return url;
  }
}

/** What a canvas has taken from its file. */
class Source {
  readonly #stage: Stage;
  readonly #binding: Binding;
  /** The custom properties and the colour of the file's canvas, which every rule of the page's overrides. */
  readonly #sheet = new CSSStyleSheet();
  #elements: Element[] = [];
  /** The start values of the file's canvas. */
  #values: Record<string, unknown> = {};
  #shown = '';
  #request: { src: string; controller: AbortController } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#binding = bindingOf(stage.element)!;
    // A cloned page holds copies of what was loaded. Those of the game's own elements take themselves away.
    for (const copy of stage.element.querySelectorAll(`:scope > [${SPAWNED_ATTRIBUTE}]`)) {
      if (!bindingOf(copy)?.spawned) copy.remove();
    }
    stage.game.hooks.on('setting', (name) => (name === 'src' ? this.update() : this.#fillIn(name)));
    stage.finishHTML = (copy) => this.#makeWhole(copy);
  }

  update(): void {
    const { game } = this.#stage;
    const { src } = game.settings;
    if (src === this.#request?.src) return;
    this.cancel();
    if (src === this.#shown) return;
    if (!src) return this.#show('');
    if (!game.connected) return;
    const controller = new AbortController();
    this.#request = { src, controller };
    game.loading.wait(this.#load(src, controller.signal), `markup ${src}`, game.owner);
  }

  cancel(): void {
    this.#request?.controller.abort();
    this.#request = undefined;
  }

  /** A file that fails leaves the game as it was. */
  async #load(src: string, signal: AbortSignal): Promise<void> {
    const report = (text: string): void => this.#binding.report(`src=${quoted(src)}: ${text}`);
    try {
      const doubts: string[] = [];
      const [text, address] = await fetchMarkup(onPage(src), signal, (doubt) => doubts.push(doubt));
      if (signal.aborted) return;
      // A data: or blob: URL has no folder.
      const url = /^(data|blob):/.test(address) ? undefined : address.replace(/#.*/, '');
      const hash = /#.*/.exec(src)?.[0] ?? '#';
      const { canvas, leftOut } = readMarkup(text, new URL(hash, url ?? document.baseURI).href);
      if (![...canvas.querySelectorAll('*')].some(bindingOf)) {
        throw new Error('It holds no game, and may be an error page or a login page. Expected HTML with a <game-scene>.');
      }
      this.#request = undefined;
      [...doubts, ...leftOut].forEach(report);
      this.#show(src, canvas, url);
    } catch (error) {
      if (signal.aborted) return;
      this.#request = undefined;
      report(`The file did not load. ${(error as Error).message}`);
    }
  }

  #show(src: string, canvas?: HTMLElement, url?: string): void {
    const { game, host, element, isReady } = this.#stage;
    // Like the first game, the next waits for its files. The stage starts it.
    if (!isReady) game.started = false;
    for (const old of this.#elements) old.remove();
    flush();
    if (this.#shown) game.variables.forgetUndeclared();
    this.#shown = src;
    host.markupUrl = url;
    this.#elements = canvas ? topElements(canvas) : [];
    // Before any file is asked for, since `base` says where they are.
    this.#takeValues(canvas);
    this.#takeColours(canvas);
    for (const added of this.#elements) element.append(added);
    flush();
    // Only now, or they would be taken for a clone's.
    for (const added of this.#elements) added.setAttribute(SPAWNED_ATTRIBUTE, '');
    game.announceState();
  }

  #takeValues(canvas: Element | undefined): void {
    const binding = this.#binding;
    const replaced = Object.keys(this.#values).filter((name) => this.#isFromFile(name));
    this.#values = {};
    for (const { name: attribute, value } of canvas?.attributes ?? []) {
      const name = binding.definition.properties.get(attribute);
      if (name) this.#values[name] = binding.parse(name, value);
    }
    for (const name of new Set([...replaced, ...Object.keys(this.#values), ...URL_SETTINGS])) {
      const isFree = replaced.includes(name) || (name in this.#values && binding.starts[name] === undefined);
      // Its scenes are not there yet. The game looks for the first by its start value.
      if (isFree && name === 'scene') binding.starts.scene = this.#values.scene;
      else if (isFree) binding.setStart(name, this.#values[name]);
      else this.#fillIn(name);
    }
  }

  #isFromFile(name: string): boolean {
    const { starts, element } = this.#binding;
    return this.#values[name] !== undefined && starts[name] === this.#values[name] && !element.hasAttribute(attributeName(name));
  }

  /** The file's value stands in wherever the page states none, and the page's own URLs stay the page's. */
  #fillIn(name: string): void {
    const binding = this.#binding;
    const fromFile = this.#values[name];
    if (binding.starts[name] === undefined && fromFile !== undefined) return binding.setStart(name, fromFile);
    if (!URL_SETTINGS.includes(name) || !this.#stage.host.markupUrl || this.#isFromFile(name)) return;
    const value = binding.settings[name] as string;
    if (!value || isAbsolute(value) || (name === 'cursor' && (CSS.supports(name, value) || !value.includes('.')))) {
      return;
    }
    const [, file, spot] = /^(.*?)((?:\s+(?:cent(?:er|re)|\d+\s+\d+))?)$/is.exec(value)!;
    // A `base` of the page's is made absolute in its turn, and the others then resolve against that.
    const url = name !== 'base' && binding.starts.base && !this.#isFromFile('base') ? file : onPage(file);
    if (isAbsolute(url)) binding.apply(name, url + spot);
  }

  #takeColours(canvas: HTMLElement | undefined): void {
    const root = this.#stage.element.shadowRoot!;
    this.#sheet.replaceSync(':host{}');
    const { style } = this.#sheet.cssRules[0] as CSSStyleRule;
    for (const name of canvas?.style ?? []) {
      if (/^(--|color$)/.test(name)) style.setProperty(name, canvas!.style.getPropertyValue(name));
    }
    if (!root.adoptedStyleSheets.includes(this.#sheet)) {
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    }
  }

  /** Turns the copy that `toHTML` made into a game that needs no `src`, so that edits to it are kept. */
  #makeWhole(copy: Element): void {
    if (!this.#shown) return;
    const { host } = this.#stage;
    const local = (url: string): string => (url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url);
    copy.removeAttribute('src');
    if (host.markupUrl) copy.setAttribute('base', local(host.resolve('.')));
    for (const name of ['poster', 'cursor']) {
      if (copy.hasAttribute(name)) copy.setAttribute(name, local(this.#binding.settings[name] as string));
    }
    for (const child of copy.children) child.removeAttribute(SPAWNED_ATTRIBUTE);
  }
}

/** The game's outermost elements and its HUD. What only wraps them, or stands between, would never be seen. */
function topElements(parent: Element): Element[] {
  return [...parent.children].flatMap((child) => (bindingOf(child) || child.slot ? [child] : topElements(child)));
}
