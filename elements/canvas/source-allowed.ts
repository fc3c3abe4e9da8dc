// What markup from elsewhere may hold, besides the game's own elements and attributes.

const oneOf = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);

const HUD_TAGS = oneOf(`a abbr article aside b bdi blockquote br button caption center code dd del details div dl dt em
  figcaption figure footer h[1-6] header hr i img ins kbd label li main mark meter nav ol output p pre progress q s samp
  section small span strong sub summary sup table tbody td tfoot th thead time tr u ul var wbr`);

/** What is inside these is code, another document or a form's, and would make no sense without them. */
const SEALED_TAGS = oneOf(`script style template noscript noembed noframes xmp plaintext iframe object embed applet form
  input select textarea audio video canvas game-canvas`);

const COMMON_ATTRIBUTES = oneOf('id class slot title lang dir hidden role translate aria-[a-z]+ data-[\\w-]+');
/** Libraries that a page may have read these as code. */
const DIRECTIVES = /^data-((hx|ng|wp|turbo|on)(-|$)|(bind|controller|spawned)$)/;

const TAG_ATTRIBUTES = oneOf(`a:(href|target) img:(src|alt|width|height) button:(disabled|value|type) details:open
  (progress|meter):(value|min|max|low|high|optimum) t[dh]:(colspan|rowspan|scope) ol:start time:datetime
  game-canvas:autofocus`);

export const isHudTag = (tag: string): boolean => HUD_TAGS.test(tag);
export const isSealedTag = (tag: string): boolean => SEALED_TAGS.test(tag);

export function allowsAttribute(tag: string, name: string): boolean {
  return COMMON_ATTRIBUTES.test(name) ? !DIRECTIVES.test(name) : TAG_ATTRIBUTES.test(`${tag}:${name}`);
}

/** The absolute URL, if following or loading it runs nothing. */
export function safeUrl(attribute: string, written: string, base: string): string | undefined {
  if (attribute === 'href' && written.startsWith('#')) return written;
  try {
    const { href, protocol } = new URL(written, base);
    return (attribute === 'href' ? /^(https?|mailto):/ : /^(https?|data|blob|file):/).test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Sets the declarations that load nothing and cannot lay the element over the rest of the page, and tells whether that
 * was all of them. A strict Content Security Policy allows this, while it refuses a `style` attribute.
 */
export function safeStyle(written: string, style: CSSStyleDeclaration): boolean {
  // An escape could spell "url" in other letters.
  const isSafe = (declaration: string): boolean => !/\\|(url|src|image|image-set)\(/i.test(declaration);
  const declarations = written.split(';');
  style.cssText = declarations.filter(isSafe).join(';');
  const staysInside = /^(|static|relative|absolute)$/.test(style.position);
  if (!staysInside) style.position = 'absolute';
  return staysInside && declarations.every(isSafe);
}
