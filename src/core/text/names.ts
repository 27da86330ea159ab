/** Gives each name a form that no earlier one has, whatever its case. */
export function distinctNames(formOf: (name: string) => string, maxLength: number): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    const cut = (suffix: string): string => [...formOf(name)].slice(0, maxLength - suffix.length).join('') + suffix;
    let free = cut('');
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = cut(`-${copy}`);
    taken.add(free.toLowerCase());
    return free;
  };
}

/** Makes distinct file stems from the user's words. A stem never holds a path separator. */
export function fileNamer(prefix: string): (name: string) => string {
  const slugOf = (name: string): string =>
    `${prefix}-${name}`
      .normalize('NFD')
      .replace(/\p{Diacritic}/gu, '')
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/-$/, '');
  return distinctNames(slugOf, 230);
}
