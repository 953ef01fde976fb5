import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parse } from 'svelte/compiler';
import ts from 'typescript';

export interface SourceText {
  file: string;
  line: number;
  text: string;
}

type Found = (text: string, offset: number) => void;

function inScript(source: string, found: Found): void {
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    if (ts.isStringLiteralLike(node)) found(node.text, node.pos);
    if (ts.isTemplateExpression(node))
      found(
        [node.head, ...node.templateSpans.map((span) => span.literal)].map((part) => part.text).join('{}'),
        node.pos,
      );
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest));
}

interface ComponentNode {
  type?: string;
  name?: unknown;
  start: number;
  data?: string;
  value?: unknown;
  quasis?: { value: { raw: string } }[];
}

function inComponent(source: string, found: Found): void {
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const node = value as ComponentNode;
    if (node.type === 'ImportDeclaration' || node.type === 'StyleSheet') return;
    if (node.type === 'Attribute' && node.name === 'class') return;
    if (node.type === 'Text') found(node.data ?? '', node.start);
    if (node.type === 'Literal' && typeof node.value === 'string') found(node.value, node.start);
    if (node.quasis) found(node.quasis.map((part) => part.value.raw).join('{}'), node.start);
    Object.values(node).forEach(visit);
  };
  visit(parse(source, { modern: true }));
}

/** Every string, template and piece of markup text under a folder, without comments. `{}` stands for an inserted value. */
export function sourceTexts(folder: string): SourceText[] {
  const texts: SourceText[] = [];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(ts|js|svelte)$/.test(name)) continue;
    const path = join(folder, name);
    const source = readFileSync(path, 'utf8');
    (name.endsWith('.svelte') ? inComponent : inScript)(source, (written, offset) => {
      const text = written.replace(/\s+/g, ' ').trim();
      if (text) texts.push({ file: path.replaceAll(sep, '/'), line: source.slice(0, offset).split('\n').length, text });
    });
  }
  return texts;
}
