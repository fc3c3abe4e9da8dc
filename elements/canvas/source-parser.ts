// Parses markup into a document that runs nothing and loads nothing. Nothing here makes it safe: the reader does.

interface Policy {
  createHTML(text: string): string;
}

type WithTrustedTypes = { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };

/** Even an inert document reports `style` and `<base>` to the page's Content Security Policy, so they go by other names. */
const DISGUISE = 'inert-';

/** Each part may also end with the text, so that one left open is read once and not again from every "<". */
const TOKEN = /<!--[^]*?(?:-->|$)|<(script|style)(?=[\s/>])[^]*?(?:<\/\1\s*>|$)|<([a-z][^\s/>]*)((?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>=]+|=)*)>?/gi;
const SPACE_OR_ATTRIBUTE = /\s+|([^\s/=]+)(\s*=\s*(?:"[^"]*"?|'[^']*'?|\S*))?/g;

let policy: Policy | undefined;

export const writtenName = (name: string): string => name.replace(DISGUISE, '');

export function parseInert(text: string): Document {
  const markup = text.replace(TOKEN, rewrite);
  try {
    // It may pass everything, since it is private and its one use is the line below.
    policy ??= (globalThis as WithTrustedTypes).trustedTypes?.createPolicy('game-elements', { createHTML: (html) => html });
  } catch {
    // The page lists its policies, and may still not require one.
  }
  try {
    return new DOMParser().parseFromString(policy?.createHTML(markup) ?? markup, 'text/html');
  } catch {
    throw new Error("The page's Content Security Policy forbids reading it. Add game-elements to its trusted-types list.");
  }
}

/** With the text at hand, a no-break space between attributes and the slash of `<game-prop />` can be read as meant. */
function rewrite(token: string, rawTextTag?: string, tag?: string, attributes = ''): string {
  if (rawTextTag) return `<${DISGUISE}${rawTextTag}></${DISGUISE}${rawTextTag}>`;
  if (!tag || !token.endsWith('>')) return token;
  if (/^(base|link|meta)$/i.test(tag)) return '';
  const closesItself = tag.includes('-') && /(^|[\s"'])\/$/.test(attributes);
  const plain = attributes.replace(SPACE_OR_ATTRIBUTE, (whole, name?: string) =>
    (name ? (/^style$/i.test(name) ? DISGUISE : '') + whole : ' '));
  return `<${tag}${plain}>${closesItself ? `</${tag}>` : ''}`;
}
