// A chunk cannot simply import the entry. Hosts rename that file and add `?ver=2` to it, so the import would fetch and
// run a second toolkit. Instead the entry runs once a page, and leaves what it shares under the build's own symbol.
import { createHash } from 'node:crypto';
import { parseAst } from 'rollup/parseAst';

const BUILD_ID = '__BUILD__';
const SHARED = `globalThis[Symbol.for('game-elements.${BUILD_ID}')]`;

/** Named for the build, so that a cache never pairs a chunk with another build's entry. */
export const CHUNK_NAMES = `game-elements.[name].${BUILD_ID}.js`;

function replaceStatements(code, statements, replacement) {
  return statements.reduceRight((text, node) => text.slice(0, node.start) + replacement + text.slice(node.end), code);
}

/** Chunks get a copy of each shared value, so a variable that changes would go stale there. */
function refuseVariables(body, specifiers) {
  const variables = body
    .filter((node) => node.type === 'VariableDeclaration' && node.kind === 'let')
    .flatMap((node) => node.declarations)
    .filter(({ init }) => init?.type !== 'ClassExpression');
  const shared = variables.find(({ id }) => specifiers.some(({ local }) => local.name === id.name));
  if (shared) throw new Error(`"let ${shared.id.name}" is used across chunks. Export a function that reads it.`);
}

function linkEntry({ code, imports }, publicNames) {
  if (imports.length) throw new Error(`Every page would have to fetch ${imports.join(', ')} as well as the entry.`);
  const { body } = parseAst(code);
  const statements = body.filter((node) => node.type === 'ExportNamedDeclaration');
  const specifiers = statements.flatMap((node) => node.specifiers);
  refuseVariables(body, specifiers);
  const shared = specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`);
  return `export const { ${publicNames} } = ${SHARED} ??= (() => {
${replaceStatements(code, statements, '')}
return { ${shared} };
})();`;
}

function linkLazy({ code }, entryName) {
  const statements = parseAst(code).body.filter((node) => node.source?.value === `./${entryName}`);
  const names = statements.flatMap((node) => {
    if (node.type !== 'ImportDeclaration') throw new Error('A lazy chunk may not re-export from the entry.');
    return node.specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`);
  });
  return (names.length ? `const { ${names} } = ${SHARED};\n` : '') + replaceStatements(code, statements, '');
}

/** Rollup's chunks, the entry first, as `{ name, code, modules }`. */
export function linkChunks([entry, ...lazy], publicNames) {
  const hash = createHash('sha256');
  for (const { code } of [entry, ...lazy]) hash.update(code);
  const id = hash.digest('hex').slice(0, 6);
  return [entry, ...lazy].map((chunk) => ({
    name: chunk.fileName.replace(BUILD_ID, id),
    code: (chunk === entry ? linkEntry(chunk, publicNames) : linkLazy(chunk, entry.fileName)).replaceAll(BUILD_ID, id),
    modules: chunk.modules,
  }));
}
