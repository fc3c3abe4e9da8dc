// The tags and attributes that the WordPress plugin lets through KSES.

/** KSES gives a tag that a plugin adds none of HTML's own attributes. */
const COMMON = ['id', 'class', 'style', 'title', 'lang', 'dir', 'hidden', 'data-*'];

export function ksesList(elements) {
  const rows = elements.map(({ tag, attributes }) => {
    // `framewidth` is how `frameWidth` reaches KSES.
    const own = attributes.flatMap(({ name, property }) => [name, property.toLowerCase()]);
    const names = new Set([...COMMON, ...(tag === 'game-canvas' ? ['autofocus'] : []), ...own]);
    return `\t'${tag}' => array( ${[...names].map((name) => `'${name}'`).join(', ')} ),\n`;
  });
  return `<?php\n// Generated from the attribute tables.\n\nreturn array(\n${rows.join('')});\n`;
}
