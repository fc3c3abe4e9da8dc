// What editors read: the Custom Elements Manifest, VS Code's HTML data, and the descriptions for the toolkit's own tools.

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const builtPath = ({ file }) => `lib/${file.replace(/\.ts$/, '.js')}`;

function declaration(element, elements) {
  const referenceTo = (tag) => {
    const other = elements.find((candidate) => candidate.tag === tag);
    return { name: other.className, module: builtPath(other) };
  };
  const common = ({ name, description, from }) =>
    ({ name, description, inheritedFrom: from === element.tag ? undefined : referenceTo(from) });
  const valueOf = ({ type, default: fallback }) =>
    ({ type: { text: type }, default: fallback === null ? undefined : JSON.stringify(fallback) });
  const memberOf = ({ kind, type, readonly, parameters, returns }) => (kind === 'field'
    ? { kind, type: { text: type }, readonly }
    : { kind, parameters: parameters.map((one) => ({ ...one, type: { text: one.type } })), return: { type: { text: returns } } });
  return {
    kind: 'class',
    customElement: true,
    name: element.className,
    tagName: element.tag,
    description: element.description,
    superclass: element.base ? referenceTo(element.base) : { name: 'HTMLElement', package: 'global:' },
    attributes: element.attributes.map((row) => ({ ...common(row), ...valueOf(row), fieldName: row.property })),
    members: [
      ...element.attributes.map((row) => ({ kind: 'field', ...common(row), ...valueOf(row), name: row.property, attribute: row.name })),
      ...element.members.map((member) => ({ ...common(member), ...memberOf(member) })),
    ],
    events: element.events.map((event) => ({ ...common(event), type: { text: event.type } })),
  };
}

export function manifest(elements) {
  const modules = elements.map((element) => ({
    kind: 'javascript-module',
    path: builtPath(element),
    declarations: [declaration(element, elements)],
    exports: [{ kind: 'js', name: element.className, declaration: { name: element.className } }],
  }));
  const exports = elements.flatMap((element) => [['js', element.className], ['custom-element-definition', element.tag]]
    .map(([kind, name]) => ({ kind, name, declaration: { name: element.className, module: builtPath(element) } })));
  return json({ schemaVersion: '2.1.0', modules: [...modules, { kind: 'javascript-module', path: 'lib/elements/index.js', exports }] });
}

export function htmlData(elements) {
  const markdown = (value) => ({ kind: 'markdown', value });
  const attributeOf = ({ name, description, kind, options, default: fallback }) => ({
    name,
    description: markdown(fallback === null || fallback === '' || kind === 'boolean' ? description : `${description}\n\nDefault: \`${fallback}\`.`),
    // The set "v" is how the format says that an attribute needs no value.
    valueSet: kind === 'boolean' ? 'v' : undefined,
    values: options.length ? options.filter(Boolean).map((option) => ({ name: option })) : undefined,
  });
  const tags = elements.map(({ tag, description, attributes }) =>
    ({ name: tag, description: markdown(description), attributes: attributes.map(attributeOf) }));
  return json({ version: 1.1, tags });
}

export function descriptions(elements) {
  const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const entries = elements.flatMap(({ tag, description, attributes }) => [
    [tag, description],
    ...attributes.filter(({ from }) => from === tag).map((row) => [`${tag} ${row.name}`, row.description]),
  ]);
  const bases = elements.filter(({ base }) => base).map(({ tag, base }) => [tag, base]);
  const map = (pairs) => `new Map([\n${pairs.map((pair) => `  [${pair.map(quote).join(', ')}],\n`).join('')}])`;
  return `// Written by "npm run generate" from the comments in the attribute tables. Edit those.

const BASES = ${map(bases)};

const DESCRIPTIONS = ${map(entries)};

/** What the reference says about a tag, or about one of its attributes as that is spelt in HTML. */
export function descriptionOf(tag: string, attribute?: string): string {
  const base = BASES.get(tag);
  return DESCRIPTIONS.get(attribute ? \`\${tag} \${attribute}\` : tag) ?? (base ? descriptionOf(base, attribute) : '');
}
`;
}
