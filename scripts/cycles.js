// Fails where files of src import each other in a ring. Types and dynamic imports count, which ESLint's plugins pass over.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './run.js';

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
}

function importsOf(file) {
  const imported = new Set();
  const visit = (node) => {
    const path = specifierOf(node)?.text;
    if (path?.startsWith('.')) imported.add(join(dirname(file), path));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), ts.ScriptTarget.Latest));
  return imported;
}

const files = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => join('src', name))
  .sort();
const unvisited = new Set(files);

function walk(file, importers) {
  if (importers.includes(file)) {
    console.error(`Import cycle: ${[...importers.slice(importers.indexOf(file)), file].join(' → ')}`);
    process.exitCode = 1;
  } else if (unvisited.delete(file)) {
    for (const imported of importsOf(file)) walk(imported, [...importers, file]);
  }
}

for (const file of files) walk(file, []);
