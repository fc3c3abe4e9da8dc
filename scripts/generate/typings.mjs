// The declaration files of lib/types/: the DOM's maps, and the tags as each framework's templates see them.

const NOTICE = '// Generated from the attribute tables.';
const NUMBER = 'number | `${number}${string}`';

const documented = ({ description }, line) => `  /** ${description} */\n  ${line};`;
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const moduleOf = ({ file }) => `../${file.replace(/\.ts$/, '.js')}`;
const classOf = (element) => `import('${moduleOf(element)}').${element.className}`;

/** What a template may give the attribute: the property's values, and the text that stands for them. */
function templateType({ kind, options, bare, type, default: fallback }) {
  const words = (list) => list.map((word) => `'${word}'`).join(' | ');
  if (kind === 'boolean') return "boolean | '' | 'true' | 'false'";
  if (kind === 'keyword') return options.includes('') ? `${words([...options, 'none'])} | false` : words(options);
  if (kind === 'list') return bare ? 'List | boolean' : 'List';
  if (kind === 'colour') return 'string';
  if (kind === 'text') return type === 'unknown' ? 'unknown' : 'string | number';
  return /^[a-z]/.test(fallback ?? '') ? `${NUMBER} | '${fallback}'` : NUMBER;
}

/** Its own events, and those that bubble up to it. Above the nodes, a pointer event may be the browser's own. */
function heardEvents(element, elements) {
  const isNode = element.events.some(({ pointer }) => pointer);
  const holdsOthers = isNode || element.events.some(({ name }) => name === 'ready' || name === 'tick');
  const below = elements.flatMap(({ events }) => events).filter(({ bubbles, pointer }) => holdsOthers && bubbles && !pointer);
  return [...new Map([...element.events, ...below].map((event) => [event.name, event])).values()];
}

function attributesInterface(element) {
  const rows = element.attributes.flatMap((attribute) => [...new Set([attribute.name, attribute.property])].map((name) =>
    documented(attribute, `'${name}'?: ${templateType(attribute)} | null | undefined`)));
  const hooks = element.members.filter(({ isHook }) => isHook).map((hook) => {
    const parameters = [`this: ${classOf(element)}`, ...hook.parameters.map(({ name, type }) => `${name}: ${type}`)];
    return documented(hook, `${hook.name}?: ((${parameters.join(', ')}) => void) | null | undefined`);
  });
  return `export interface ${element.className}Attributes {\n${[...rows, ...hooks].join('\n')}\n}`;
}

function eventsInterface(element, elements) {
  const rows = heardEvents(element, elements).map((event) => documented(event, `${event.name}: GameEvents['${event.name}']`));
  return `export interface ${element.className}Events {\n${rows.join('\n')}\n}`;
}

function tables(elements) {
  return `import type { GameEvents } from '../elements/events.js';

type List = string | number | readonly (string | number | readonly number[] | { x: number; y: number })[];

export type Merged<Host, Own> = Omit<Host, keyof Own> & Own;
export type Listener<Target, Heard> = ((event: Heard & { currentTarget: Target }) => void) | null | undefined;

${elements.flatMap((element) => [attributesInterface(element), eventsInterface(element, elements)]).join('\n\n')}`;
}

function listenerMethods(element) {
  const map = `Merged<HTMLElementEventMap, Tables.${element.className}Events>`;
  const overloads = [['add', 'AddEventListenerOptions'], ['remove', 'EventListenerOptions']].map(([verb, options]) => `
    ${verb}EventListener<Type extends keyof ${map}>(
      type: Type,
      listener: (this: ${element.className}, event: ${map}[Type]) => unknown,
      options?: boolean | ${options},
    ): void;
    ${verb}EventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | ${options}): void;`);
  return `declare module '${moduleOf(element)}' {\n  interface ${element.className} {${overloads.join('')}\n  }\n}`;
}

const tagRows = (elements, typeOf) => elements.map((element) => documented(element, `'${element.tag}': ${typeOf(element)}`)).join('\n');

function index(elements) {
  return `import type * as Tables from './tables.js';
import type { Merged } from './tables.js';

export * from '../elements/index.js';

declare global {
interface HTMLElementTagNameMap {
${tagRows(elements, classOf)}
}
}

${elements.filter((element) => heardEvents(element, elements).length).map(listenerMethods).join('\n\n')}`;
}

/** `hostProps` is what the framework allows on any element, and `spellings` its names for a listener to one event. */
function framework(elements, { imports, hostProps, spellings, declarations }) {
  const props = elements.map((element) => {
    const listeners = heardEvents(element, elements).flatMap((event) => spellings(event).map((name) =>
      documented(event, `'${name}'?: Listener<${classOf(element)}, Tables.${element.className}Events['${event.name}']>`)));
    const own = `Tables.${element.className}Attributes & {\n${listeners.join('\n')}\n}`;
    return `type ${element.className}Props = Merged<${hostProps(classOf(element))}, ${own}>;`;
  });
  return `${imports}
import type * as Tables from './tables.js';
import type { Listener, Merged } from './tables.js';

export * from './index.js';

${props.join('\n\n')}

${declarations((wrap = (type) => type) => tagRows(elements, ({ className }) => wrap(`${className}Props`)))}`;
}

const inJsx = (module) => (rows) => `declare module '${module}' {\nnamespace JSX {\ninterface IntrinsicElements {\n${rows()}\n}\n}\n}`;

const FRAMEWORKS = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    hostProps: (target) => `DetailedHTMLProps<HTMLAttributes<${target}>, ${target}> & { class?: string | undefined }`,
    // React listens for what follows "on" letter for letter, so onCollision would never be called.
    spellings: ({ name }) => [`on${name}`],
    declarations: inJsx('react'),
  },
  preact: {
    imports: "import type { HTMLAttributes } from 'preact';",
    hostProps: (target) => `HTMLAttributes<${target}>`,
    spellings: ({ name }) => [`on${name}`, `on${capitalised(name)}`],
    declarations: inJsx('preact'),
  },
  vue: {
    imports: "import type { HTMLAttributes, ReservedProps } from 'vue';",
    hostProps: () => 'HTMLAttributes & ReservedProps & { slot?: string | undefined; autofocus?: boolean | undefined }',
    spellings: ({ name }) => [`on${capitalised(name)}`],
    declarations: (rows) => `declare module 'vue' {
interface GlobalComponents {\n${rows((type) => `new () => { $props: ${type} }`)}\n}
interface IntrinsicElementAttributes {\n${rows()}\n}
}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    hostProps: (target) => `HTMLAttributes<${target}>`,
    spellings: ({ name }) => [`on${name}`, `on:${name}`],
    declarations: (rows) => `declare module 'svelte/elements' {\ninterface SvelteHTMLElements {\n${rows()}\n}\n}`,
  },
};

export function typings(elements) {
  const files = {
    tables: tables(elements),
    index: index(elements),
    ...Object.fromEntries(Object.entries(FRAMEWORKS).map(([name, host]) => [name, framework(elements, host)])),
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`lib/types/${name}.d.ts`, `${NOTICE}\n${text}\n`]));
}
