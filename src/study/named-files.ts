import type { Study } from './schema/study.ts';

export function filesNamedIn({ compartments = [], imports = [], site, dossier, sweep }: Study): string[] {
  const curves = compartments
    .flatMap(({ fires = [] }) => fires)
    .flatMap(({ heatRelease }) => (heatRelease && 'file' in heatRelease ? [heatRelease.file] : []));
  return [
    ...curves,
    ...imports.map(({ file }) => file),
    site?.background?.file ?? [],
    dossier?.logo ?? [],
    sweep?.file ?? [],
  ].flat();
}
