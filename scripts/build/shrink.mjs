// What a minifier cannot do without types: shorten internal property names, and squeeze templates and shaders.
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { root } from '../paths.mjs';
import { analyseNames, propertyNameOf, walk } from './internal-names.mjs';

/** Commonest in minified code first, which suits gzip. */
const LETTERS = [...'tesinrohalcdupfmgywbvkxMSEACTPLRIDNOFHBWUjzqVGKXYZJQ_$'];

export function loadProgram() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return ts.createProgram(fileNames, options);
}

/** A short name for each internal one. The most used get the shortest. */
function shortNames({ uses, kept }) {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !uses.has(name));
  const internal = [...uses.keys()].filter((name) => name.length > 2 && !kept.has(name));
  internal.sort((first, second) => uses.get(second) - uses.get(first));
  return new Map(internal.slice(0, free.length).map((name, index) => [name, free[index]]));
}

function renaming(node, names) {
  const name = propertyNameOf(node);
  const short = names.get(name?.text);
  if (!short) return [];
  const isShorthand = ts.isShorthandPropertyAssignment(node) || (ts.isBindingElement(node) && !node.propertyName);
  return [{ node: name, text: isShorthand ? `${short}: ${name.text}` : short }];
}

const squeezeMarkup = (text) => text.replace(/\s*\n\s*/g, ' ');

function squeezeShader(text) {
  const lines = text.split('\n').map((line) => line.replace(/\/\/.*/, '').trim());
  const tighten = (line) => line.replace(/ ?([=*/,;(){}<>?:]) ?/g, '$1');
  const squeezed = lines.map((line) => (line[0] === '#' ? `\n${line}\n` : tighten(line)));
  return squeezed.join(' ').replace(/([;{}\n]) +/g, '$1').trimStart();
}

function squeezing(node) {
  if (ts.isNoSubstitutionTemplateLiteral(node) && node.text.startsWith('#version')) {
    return [{ node, text: JSON.stringify(squeezeShader(node.text)) }];
  }
  if (!ts.isTaggedTemplateExpression(node) || !/^(css|html|svg)$/.test(node.tag.getText())) return [];
  const { template } = node;
  if (node.tag.getText() === 'css' && !template.head && !template.rawText.includes('\\')) {
    const { code } = transformSync(template.text, { loader: 'css', minify: true });
    return [{ node: template, text: `\`${code.trim()}\`` }];
  }
  if (/<(pre|textarea)\b/.test(template.getText())) return [];
  const pieces = template.head ? [template.head, ...template.templateSpans.map((span) => span.literal)] : [template];
  return pieces.map((piece) => ({ node: piece, text: squeezeMarkup(piece.getText()) }));
}

function rewrite(file, names) {
  const edits = [];
  walk(file, (node) => edits.push(...renaming(node, names), ...squeezing(node)));
  edits.sort((first, second) => second.node.end - first.node.end);
  return edits.reduce((all, { node, text }) => all.slice(0, node.getStart()) + text + all.slice(node.end), file.text);
}

/** Gives `rewritten`, the new text of each source file, with the `uses` and `kept` of the analysis behind it. */
export function shrinkSources(program = loadProgram(), entry = join(root, 'elements/index.ts')) {
  const analysis = analyseNames(program, entry);
  const names = shortNames(analysis);
  const sources = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  return { ...analysis, rewritten: new Map(sources.map((file) => [file.fileName, rewrite(file, names)])) };
}
