// Describes every element: what its table does comes from running it, and what is written about it from the compiler.
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { loadProgram } from '../build/shrink.mjs';
import { root } from '../paths.mjs';

const LIFECYCLE = /Callback$/;
const TYPE_FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const pathOf = (node) => relative(root, node.getSourceFile().fileName).replaceAll('\\', '/');
const tagOf = (symbol, name) => symbol.getJsDocTags().find((tag) => tag.name === name);

class Reader {
  #program;
  #checker;

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** Each tag in the call of `register`, with its class. */
  registered() {
    const { statements } = this.#program.getSourceFile(join(root, 'elements/index.ts'));
    const call = statements.find(({ expression }) => expression?.expression?.text === 'register').expression;
    return call.arguments[0].properties.map(({ name, initializer }) => {
      const { symbol } = this.#checker.getTypeAtLocation(initializer);
      return { tag: name.text, symbol, className: symbol.name, file: pathOf(symbol.valueDeclaration) };
    });
  }

  description(symbol) {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.#checker)).replace(/\s+/g, ' ').trim();
  }

  /** The name of the class that it extends, and the description of each row of its own table. */
  table(classSymbol) {
    const [base, table] = classSymbol.valueDeclaration.heritageClauses[0].types[0].expression.arguments;
    const rows = this.#checker.getTypeAtLocation(table).getProperties();
    return { baseName: base.getText(), rows: new Map(rows.map((row) => [row.name, this.description(row)])) };
  }

  propertyType(classSymbol, name) {
    const property = this.#checker.getDeclaredTypeOfSymbol(classSymbol).getProperty(name);
    return this.#text(this.#checker.getTypeOfSymbol(property));
  }

  /** The public members that the class itself declares. */
  members(classSymbol) {
    const isPublic = (symbol) => symbol.valueDeclaration && !/^(__|#)/.test(symbol.name) && !LIFECYCLE.test(symbol.name) &&
      !tagOf(symbol, 'internal');
    return [...classSymbol.members.values()].filter(isPublic).map((symbol) => this.#member(symbol));
  }

  events() {
    const file = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(join(root, 'elements/events.ts')));
    return [...file.exports.get('GameEvents').members.values()].map((symbol) => {
      const type = this.#checker.getTypeOfSymbol(symbol);
      const isOwn = ({ valueDeclaration }) => !valueDeclaration.getSourceFile().isDeclarationFile;
      return {
        name: symbol.name,
        description: this.description(symbol),
        type: this.#text(type),
        sentTo: ts.displayPartsToString(tagOf(symbol, 'sentTo').text).trim(),
        bubbles: Boolean(tagOf(symbol, 'bubbles')),
        pointer: Boolean(tagOf(symbol, 'pointer')),
        fields: type.getProperties().filter(isOwn).map((field) => this.#member(field)),
      };
    });
  }

  #text(type) {
    return this.#checker.typeToString(type, undefined, TYPE_FORMAT);
  }

  #member(symbol) {
    const { name, flags, valueDeclaration } = symbol;
    const description = this.description(symbol);
    if (!(flags & ts.SymbolFlags.Method)) {
      const type = this.#text(this.#checker.getTypeOfSymbol(symbol));
      return { kind: 'field', name, description, type, readonly: !(flags & ts.SymbolFlags.SetAccessor) };
    }
    const parameters = valueDeclaration.parameters.map((parameter) => ({
      name: parameter.name.getText(),
      type: parameter.type?.getText() ?? this.#text(this.#checker.getTypeAtLocation(parameter)),
      optional: Boolean(parameter.questionToken ?? parameter.initializer),
      default: parameter.initializer?.getText(),
    }));
    const returns = this.#text(this.#checker.getSignatureFromDeclaration(valueDeclaration).getReturnType());
    // An optional method is one that the user supplies.
    return { kind: 'method', name, description, parameters, returns, isHook: Boolean(flags & ts.SymbolFlags.Optional) };
  }
}

/** The table of each class, as the running toolkit has it. */
async function loadTables(registered) {
  const contents = `
    import './elements/index.ts';
    import { definitionOf } from './elements/binding/element-class.ts';
    export { attributeName } from './src/values/reading.ts';
    ${registered.map(({ className, file }) => `import { ${className} } from './${file}';`).join('\n')}
    export const tables = [${registered.map(({ className }) => `definitionOf(${className}).table`)}];`;
  const withoutChunks = {
    name: 'without-chunks',
    setup: (bundler) => bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root }, bundle: true, write: false, format: 'esm', platform: 'node', plugins: [withoutChunks],
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

/** Whether the attribute says something by standing bare, as `solid` and `walls` do. */
const standsBare = (type) => type.kind === 'boolean' || (type.kind === 'list' && Boolean(type.options && type.parse(true)));

/**
 * Gives `{ tag, className, file, description, base, attributes, members, events }` for each element. The three lists hold
 * what it inherits too, marked with the tag that it is `from`. An attribute is `{ name, property, description, kind,
 * expected, options, bare, default, type }`; its default is null where it is worked out from other values.
 */
export async function describeElements(program = loadProgram()) {
  const reader = new Reader(program);
  const registered = reader.registered();
  const { tables, attributeName } = await loadTables(registered);
  const events = reader.events();

  const describe = ({ tag, symbol, className, file }, index) => {
    const { baseName, rows } = reader.table(symbol);
    const baseIndex = registered.findIndex((other) => other.className === baseName);
    const base = baseIndex < 0 ? undefined : describe(registered[baseIndex], baseIndex);
    const withInherited = (list, own) => [
      ...own.map((entry) => ({ ...entry, from: tag })),
      ...(base?.[list] ?? []).filter(({ name }) => !own.some((entry) => entry.name === name)),
    ];
    const attributes = [...rows].map(([property, description]) => {
      const [type, fallback] = tables[index][property];
      const { kind, expected, options = [] } = type;
      return {
        name: attributeName(property), property, description, kind, expected, options, bare: standsBare(type),
        default: fallback, type: reader.propertyType(symbol, property),
      };
    });
    return {
      tag, className, file, description: reader.description(symbol), base: base?.tag,
      attributes: withInherited('attributes', attributes),
      members: withInherited('members', reader.members(symbol)),
      events: withInherited('events', events.filter(({ sentTo }) => sentTo === tag)),
    };
  };
  return registered.map(describe);
}
