import { Document, isScalar, visit } from 'yaml';

/** Data as YAML, with each point and each set of plain values on one line. */
export function yamlText(data: unknown, comments: readonly string[]): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, node) {
      node.flow = node.items.every(isScalar);
    },
    Map(_, node, path) {
      node.flow = path.length > 3 && node.items.every(({ value }) => isScalar(value));
    },
  });
  const lead = comments.map((comment) => `${comment.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}\n`).join('');
  return lead + document.toString({ lineWidth: 0 }).replace(/^( *(?:- |\w+: )*)\[ (.*) \]$/gm, '$1[$2]');
}
