// The pages of docs/reference/.

const NOTICE = '<!-- Written by "npm run generate" from the comments in elements/. Edit those. -->';

const code = (text) => `\`${text}\``;
const link = (tag) => `[\`<${tag}>\`](${tag}.md)`;
const page = (...blocks) => `${[NOTICE, ...blocks].filter(Boolean).join('\n\n')}\n`;

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n');
}

const section = (title, headings, rows) => rows.length > 0 && `## ${title}\n\n${table(headings, rows)}`;

function takes({ kind, options, expected }) {
  if (kind === 'boolean') return 'on or off';
  if (kind === 'keyword') return options.filter(Boolean).map(code).join(', ');
  return kind === 'colour' ? 'a colour' : expected.replace(/\d{5,}/g, (digits) => Number(digits).toLocaleString('en-US'));
}

function shownDefault({ default: fallback }) {
  if (fallback === null) return 'automatic';
  if (fallback === false) return 'off';
  return fallback === '' ? '' : code(fallback);
}

function signature({ name, parameters }) {
  const spell = (one) => (one.default ? `${one.name} = ${one.default}` : one.name + (one.optional ? '?' : ''));
  return code(`${name}(${parameters.map(spell).join(', ')})`);
}

const eventClass = ({ type }) => type.replace(/<.*/, '');

function elementPage({ tag, className, description, base, ...lists }) {
  const [attributes, members, events] = [lists.attributes, lists.members, lists.events].map((list) =>
    list.filter(({ from }) => from === tag));
  const methods = members.filter(({ kind }) => kind === 'method');
  return page(
    `# \`<${tag}>\``,
    `${description} Its class is \`${className}\`.`,
    base && `It also has every attribute, property, method and event of ${link(base)}.`,
    section('Attributes', ['Attribute', 'Takes', 'Default', 'Meaning'],
      attributes.map((row) => [code(row.name), takes(row), shownDefault(row), row.description])),
    section('Properties', ['Property', 'Type', 'Meaning'], members.filter(({ kind }) => kind === 'field').map((field) =>
      [code(field.name) + (field.readonly ? ' (read-only)' : ''), code(field.type), field.description])),
    section('Methods', ['Method', 'Returns', 'Meaning'], methods.filter(({ isHook }) => !isHook).map((method) =>
      [signature(method), method.returns === 'void' ? '' : code(method.returns), method.description])),
    section('Your code', ['Method', 'Meaning'], methods.filter(({ isHook }) => isHook).map((hook) => [signature(hook), hook.description])),
    section('Events', ['Event', 'Class', 'Bubbles', 'When'], events.map((event) => [
      code(event.name), `[${code(eventClass(event))}](events.md#${eventClass(event).toLowerCase()})`,
      event.bubbles ? 'yes' : 'no', event.description,
    ])),
  );
}

function eventsPage(elements) {
  const events = elements.flatMap(({ tag, events: list }) => list.filter(({ from }) => from === tag));
  const sections = [...new Set(events.map(eventClass))].map((name) => {
    const ofClass = events.filter((event) => eventClass(event) === name);
    const { fields, pointer } = ofClass[0];
    const uses = ofClass.map((event) => `- ${code(event.name)} on ${link(event.sentTo)}: ${event.description}`);
    const rows = fields.map((field) => [code(field.name), code(field.type), field.description]);
    const hasMeanings = fields.some((field) => field.description);
    return [
      `## ${name}`,
      uses.join('\n'),
      pointer && 'It is a `PointerEvent` with its place in the world and in the view added.',
      rows.length && table(hasMeanings ? ['Field', 'Type', 'Meaning'] : ['Field', 'Type'], rows.map((row) => row.slice(0, hasMeanings ? 3 : 2))),
    ];
  });
  return page('# Events', 'Each is an `Event` with plain fields. Those that bubble also leave shadow roots.', ...sections.flat());
}

function indexPage(elements) {
  return page(
    '# Reference',
    table(['Element', 'What it is'], elements.map(({ tag, description }) => [link(tag), description])),
    `Every attribute has a camelCase property: \`frame-width\` has \`frameWidth\`. The attribute is the start value, and
the property the live one. An on-or-off attribute is on when it is there, unless its text is \`false\`.`,
    '[Events](events.md) lists the fields of each event.',
  );
}

export function reference(elements) {
  return {
    'docs/reference/README.md': indexPage(elements),
    'docs/reference/events.md': eventsPage(elements),
    ...Object.fromEntries(elements.map((element) => [`docs/reference/${element.tag}.md`, elementPage(element)])),
  };
}
