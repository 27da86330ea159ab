// Lists all that programs may rely on: `npm run api` rewrites the list, and `npm run api -- --check` compares it.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const LIST = 'docs/public-api.txt';
const HEADING = [
  '# The public API: one line for each export, field, argument and flag. Written by `npm run api`.',
  '# A line that is added is a new promise. A line that is removed or changed may break a program.',
];

/** Types are spelt out field by field, so that the list does not depend on how the source arranges or names them. */
function libraryLines(declarations: string): string[] {
  const program = ts.createProgram([declarations], { strict: true, skipLibCheck: true, types: [] });
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(declarations) as ts.SourceFile) as ts.Symbol;
  const exported = checker.getExportsOfModule(entry).map((symbol) => {
    const own = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isType = (own.flags & ts.SymbolFlags.Type) !== 0;
    const type = isType ? checker.getDeclaredTypeOfSymbol(own) : checker.getTypeOfSymbol(own);
    const isDeprecated = own.getJsDocTags().some(({ name }) => name === 'deprecated');
    return { name: symbol.name, own, type, isType, isDeprecated };
  });
  const names = new Map(
    exported.filter((each) => each.isType && !each.isDeprecated).map(({ type, name }) => [type, name]),
  );
  const lines = new Set<string>();

  const isBuiltIn = ({ symbol }: ts.Type): boolean =>
    !symbol?.name.startsWith('__') &&
    (symbol?.declarations ?? []).some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));

  /** Returns a short text for a type, and adds a line for each of its fields. */
  const describe = (type: ts.Type, path: string, isOwnName = false): string => {
    const name = names.get(type);
    if (name && !isOwnName) return name;
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean)) return describeUnion(type, path);
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type);
    if (checker.isTupleType(type) || isBuiltIn(type)) return describeGeneric(type as ts.TypeReference, path);
    for (const signature of type.getCallSignatures()) describeCall(signature, path);
    for (const { keyType, type: value } of checker.getIndexInfosOfType(type)) {
      const place = `${path}[${checker.typeToString(keyType)}]`;
      lines.add(`${place}: ${describe(value, place)}`);
    }
    for (const field of type.getProperties()) {
      const mark = field.flags & ts.SymbolFlags.Optional ? '?' : '';
      const place = `${path}.${field.name}`;
      lines.add(`${place}${mark}: ${describe(checker.getTypeOfSymbol(field), place)}`);
    }
    return type.getCallSignatures().length > 0 ? 'function' : 'object';
  };

  const describeUnion = ({ types }: ts.UnionType, path: string): string => {
    const named = [...names].filter(
      ([each]) =>
        each.isUnion() && each.types.length < types.length && each.types.every((part) => types.includes(part)),
    );
    const rest = types.filter((part) => !named.some(([each]) => (each as ts.UnionType).types.includes(part)));
    const texts = rest.map((part) => {
      const kind = part.getProperty('kind');
      const word = kind && checker.getTypeOfSymbol(kind);
      return describe(part, word?.isStringLiteral() ? `${path}<${word.value}>` : path);
    });
    return [...new Set([...named.map(([, name]) => name), ...texts])].sort().join(' | ');
  };

  const describeGeneric = (type: ts.TypeReference, path: string): string => {
    const parts = checker.getTypeArguments(type).map((part) => describe(part, `${path}[]`));
    if (checker.isTupleType(type)) return `[${parts.join(', ')}]`;
    return parts.length > 0 ? `${type.symbol.name}<${parts.join(', ')}>` : type.symbol.name;
  };

  const describeCall = (signature: ts.Signature, path: string): void => {
    for (const [index, parameter] of signature.parameters.entries()) {
      const place = `${path}(${index + 1})`;
      lines.add(`${place}: ${describe(checker.getTypeOfSymbol(parameter), place)}`);
    }
    lines.add(`${path}(): ${describe(signature.getReturnType(), `${path}()`)}`);
  };

  for (const { name, own, type, isDeprecated } of exported) {
    if (own.flags & ts.SymbolFlags.Class)
      for (const signature of checker.getTypeOfSymbol(own).getConstructSignatures())
        describeCall(signature, `new ${name}`);
    lines.add(`${name}: ${describe(type, name, !isDeprecated)}${isDeprecated ? ' (deprecated)' : ''}`);
  }
  return [...lines].sort();
}

function commandLines(command: string): string[] {
  const helpOf = (...words: string[]): string =>
    execFileSync(process.execPath, [command, '--lang', 'en', ...words, '--help'], { encoding: 'utf8' });
  const linesOf = (help: string): string[] => {
    const usage = /^Usage: (.*)/.exec(help)?.[1] ?? '';
    const flags = help.split('Global Options:')[0].match(/^ {2}-\S+( \S+)*/gm) ?? [];
    return [usage, ...flags.map((flag) => `${usage.replace(/ [[<].*/, '')} ${flag.trim()}`)];
  };
  const top = helpOf();
  const commands = top.split('Commands:')[1].match(/(?<=^ {2})[a-z]+/gm) ?? [];
  return [top, ...commands.filter((name) => name !== 'help').map((name) => helpOf(name))].flatMap(linesOf);
}

const lines = [...HEADING, ...commandLines('dist/cli.js'), ...libraryLines('dist/index.d.ts')];
if (process.argv.includes('--check')) {
  const listed = new Set(readFileSync(LIST, 'utf8').trimEnd().split('\n'));
  const changes = [
    ...[...listed].filter((line) => !lines.includes(line)).map((line) => `- ${line}`),
    ...lines.filter((line) => !listed.has(line)).map((line) => `+ ${line}`),
  ];
  if (changes.length > 0) {
    console.error(`${changes.join('\n')}\n\nThe public API has changed. If no program breaks, run "npm run api".`);
    process.exitCode = 1;
  }
} else {
  writeFileSync(LIST, `${lines.join('\n')}\n`);
}
