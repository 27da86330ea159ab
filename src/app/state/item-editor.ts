import type { Path } from '../../core/problems.ts';
import { nameAt } from '../../core/schema/names.ts';
import { isRecord, valueAt } from '../../core/schema/navigation.ts';
import { isReservedName } from '../../core/schema/references.ts';
import { quoted, type Text } from '../../core/text/language.ts';
import { folded } from '../../core/text/nearest.ts';
import { OUTSIDE } from '../../features/compartment/schema/rooms.ts';
import { catalogueFuel } from '../../physics/fuels/catalogue.ts';
import type { Study } from '../../study/schema/study.ts';
import { listAt, put, startsWith, type Data } from './data.ts';
import { isPlaceReference, isRoomList, PLACES, referencesMeaning, referencesTo, type Reference } from './references.ts';
import { DOMINO_SUFFIX, impliedScenarios, renamedScenarios } from './scenario-names.ts';
import { dropValue, dropVariation, pathFor, routesOf, variationsIn, type KeyRoute } from './variation-paths.ts';

/** Thrown by an edit that would change what a reference means. The partly edited data must be discarded. */
export class EditRefused extends Error {
  constructor(readonly words: Text) {
    super(words.en);
  }
}

/** The lists that linked files add to, after the study's own items. */
const LINKED_LISTS = [...PLACES, 'fuels'];
/** Omitting one of these lists means "all", so it is kept even when it is empty. */
const ALL_BY_DEFAULT = /^(scenarios,\d+,(fires|screens)|requirements,\d+,scenarios|.*,(sides|only|outputs))$/;

/** Renames, removes and adds the items of a study's data, so that each reference goes on meaning the same items. */
export class ItemEditor {
  /** For each entry that was removed along with an item, the top-level key that held it. */
  readonly removedEntries: string[] = [];
  hasCopiedRequirements = false;
  private readonly scenarioNames = new Map<string, string | undefined>();
  private readonly linked: Data;

  /** `opened` is the same study with the items of its linked files. */
  constructor(
    private readonly root: Data,
    private readonly opened?: Study,
  ) {
    const lists = root.imports ? LINKED_LISTS : [];
    this.linked = Object.fromEntries(
      lists.map((list) => {
        const own = new Set(namesIn(root, [list]));
        return [list, listAt(opened, [list]).filter((item) => !own.has(nameAt(item, ['id'])))];
      }),
    );
  }

  /** What the name of a scenario, or of its domino chain, has become. */
  currentScenarioName(name: string): string | undefined {
    if (this.scenarioNames.has(name)) return this.scenarioNames.get(name);
    const start = name.endsWith(DOMINO_SUFFIX) && this.scenarioNames.get(name.slice(0, -DOMINO_SUFFIX.length));
    return start ? start + DOMINO_SUFFIX : name;
  }

  /** Throws an EditRefused. */
  rename(item: Path, wanted: string | undefined): void {
    const id = wanted?.normalize('NFC').trim();
    const oldId = nameAt(this.root, [...item, 'id']);
    if (id === oldId) return;
    const references = this.referencesToItem(item);
    if (id === undefined && references.length > 0)
      refuse('It needs its name, which is used elsewhere.', 'Son nom est nécessaire : il sert ailleurs.');
    if (id !== undefined) this.checkName(item, id, references);
    this.checkFiles(item);
    const isShared = oldId !== undefined && this.isUsedInOtherList(item, oldId);
    this.changeList(item.slice(0, -1), () => {
      for (const reference of references) {
        if (isShared && isPlaceReference(reference)) this.copyRequirement(reference, id);
        else put(this.root, reference.path, isOfChain(reference, oldId) ? `${id}${DOMINO_SUFFIX}` : id);
      }
      put(this.root, [...item, 'id'], id);
    });
    if (item[0] === 'scenarios' && oldId !== undefined) this.scenarioNames.set(oldId, id);
  }

  /** Also removes the entries that were only about this item. Throws an EditRefused. */
  remove(path: Path): void {
    if (typeof path.at(-1) !== 'number') return put(this.root, path, undefined);
    const list = path.slice(0, -1);
    const name = nameAt(this.root, [...path, 'id']);
    this.checkFiles(path);
    if (name !== undefined) this.removeReferences(path, name);
    this.pinMembers(path);
    this.changeList(
      list,
      () => put(this.root, path, undefined),
      (index) => (index === path.at(-1) ? undefined : index - Number(index > Number(path.at(-1)))),
    );
    if (listAt(this.root, list).length > 0) return;
    if (!ALL_BY_DEFAULT.test(list.join())) put(this.root, list, undefined);
    else if (list.length === 3 && ['fires', 'scenarios'].includes(String(list[2]))) this.removeEntry(list.slice(0, 2));
  }

  /** Appends an item under a name that no item and no reference uses. Returns its path. */
  append(list: Path, item: unknown): Path {
    const id = nameAt(item, ['id']);
    const fresh = id === undefined ? id : this.freshId(list, id);
    return this.insert(list, isRecord(item) && fresh !== id ? { ...item, id: fresh } : item);
  }

  /** Adds an item unchanged, after the study's own items. Returns its path. */
  insert(list: Path, item: unknown): Path {
    const end = listAt(this.root, list).length;
    const add = (): void => put(this.root, [...list, end], item);
    this.changeList(list, add, (index) => index + Number(index >= end), true);
    return [...list, end];
  }

  /** The study with the items that its files add. It shares its parts with the data. */
  private get withLinkedItems(): Data {
    const lists = Object.keys(this.linked).map((list) => [
      list,
      [...listAt(this.root, [list]), ...listAt(this.linked, [list])],
    ]);
    return { ...this.root, ...(Object.fromEntries(lists) as Data) };
  }

  private freshId(list: Path, wanted: string): string {
    const item = [...list, listAt(this.root, list).length];
    const isUsed = (id: string): boolean =>
      this.isTaken(item, id) || referencesMeaning(this.withLinkedItems, item, id).length > 0;
    const stem = wanted.replace(/-\d+$/, '');
    let id = wanted;
    for (let number = 2; isUsed(id); number++) id = `${stem}-${number}`;
    return id;
  }

  /** Whether a name is taken by another item of the list, or by something that may join that list. */
  private isTaken(item: Path, id: string): boolean {
    const list = item.slice(0, -1);
    const own = valueAt(this.root, item);
    const others = listAt(this.withLinkedItems, list)
      .filter((other) => other !== own)
      .flatMap((other) => nameAt(other, ['id']) ?? []);
    switch (list.join()) {
      case 'fuels':
        return others.some((other) => folded(other) === folded(id));
      case 'screens':
        return [...others, ...namesIn(this.root, ['solve', 'walls'])].includes(id);
      case 'solve,walls':
        return [...others, ...namesIn(this.withLinkedItems, ['screens'])].includes(id) || this.isRequiredAt(id);
      case 'scenarios':
        return others.some(
          (other) =>
            other === id ||
            (this.root.domino === true && (other + DOMINO_SUFFIX === id || id + DOMINO_SUFFIX === other)),
        );
      default:
        return others.includes(id) || (isRoomList(list) && id === OUTSIDE);
    }
  }

  private isRequiredAt(name: string): boolean {
    return referencesTo(this.root, ['targets']).some((reference) => reference.name === name);
  }

  /** Whether an item of another list that `at` searches has this name. */
  private isUsedInOtherList(item: Path, name: string): boolean {
    return PLACES.some((list) => list !== item[0] && namesIn(this.withLinkedItems, [list]).includes(name));
  }

  /** The references in the study's own text. If two items share a name, the references stay with the other one. */
  private referencesToItem(item: Path): Reference[] {
    const name = nameAt(this.root, [...item, 'id']);
    if (name === undefined || namesIn(this.root, item.slice(0, -1)).filter((each) => each === name).length > 1)
      return [];
    return referencesMeaning(this.withLinkedItems, item, name).filter(
      ({ path }) => valueAt(this.root, path) !== undefined,
    );
  }

  /** Refuses a name that is taken. The name in a dangling reference is free, since taking it repairs the study. */
  private checkName(item: Path, id: string, references: readonly Reference[]): void {
    const { en, fr } = quoted(id);
    if (this.isTaken(item, id)) refuse(`The name ${en} is taken.`, `Le nom ${fr} est déjà pris.`);
    const own = new Set(references.map(({ path }) => path.join()));
    const captured = [this.withLinkedItems, ...(this.root.imports && this.opened ? [this.opened] : [])]
      .flatMap((study) => referencesMeaning(study, item, id))
      .filter(({ path }) => !own.has(path.join()));
    const isMisread =
      references.some((reference) => isReservedName(reference.target, id)) ||
      (this.isUsedInOtherList(item, id) && [...references, ...captured].some(isPlaceReference)) ||
      (item[0] === 'fuels' && catalogueFuel(id) !== undefined && captured.length > 0);
    if (isMisread)
      refuse(
        `The name ${en} is taken: where the study would use it, it already means something else.`,
        `Le nom ${fr} est déjà pris : là où l’étude l’emploierait, il désigne déjà autre chose.`,
      );
  }

  /**
   * Refuses to touch a fuel that a linked table names: the table cannot be rewritten, and would fall back on the
   * catalogue.
   */
  private checkFiles(item: Path): void {
    const name = nameAt(this.root, [...item, 'id']);
    if (item[0] !== 'fuels' || item.length > 2 || name === undefined || !this.root.imports || !this.opened) return;
    const isOwn = ({ path }: Reference): boolean => valueAt(this.root, path) !== undefined;
    const references = referencesMeaning(this.opened, item, name);
    if (references.every(isOwn) || references.some(({ path }) => path[0] === 'imports')) return;
    refuse(
      'A linked file names this fuel. Copy the files into the study first, from the list.',
      'Un fichier lié cite ce combustible. Copiez d’abord les fichiers dans l’étude, depuis la liste.',
    );
  }

  /** The requirement keeps covering the other items of that name, and its copy covers the renamed item. */
  private copyRequirement({ path }: Reference, at: string | undefined): void {
    if (path[0] !== 'requirements') return;
    const copy = structuredClone(valueAt(this.root, path.slice(0, 2))) as Data;
    this.append(['requirements'], { ...copy, at });
    this.hasCopiedRequirements = true;
  }

  /** Removes the references to an item that is about to be removed. */
  private removeReferences(item: Path, name: string): void {
    if (item[0] === 'fuels' && catalogueFuel(name) && this.referencesToItem(item).length > 0)
      refuse(
        `This fuel is in use, and that of the catalogue would take its place. Rename it, or choose another where it is used.`,
        `Ce combustible est employé, et celui du catalogue prendrait sa place. Renommez-le, ou choisissez-en un autre là où il sert.`,
      );
    // Only the user can choose another fuel or room. Until then, the unknown name is shown as a problem.
    if (item[0] === 'fuels' || isRoomList(item.slice(0, -1))) return;
    const isShared = this.isUsedInOtherList(item, name);
    // One at a time, since each removal moves the others.
    for (;;) {
      const reference = this.referencesToItem(item).find((each) => !(isShared && isPlaceReference(each)));
      if (!reference) return;
      const { path } = reference;
      if (path[0] === 'sweep') {
        dropValue(this.root, path);
        this.removedEntries.push('sweep');
      } else if (typeof path.at(-1) === 'number') this.remove(path);
      else this.removeEntry(path.slice(0, -1));
    }
  }

  private removeEntry(item: Path): void {
    this.removedEntries.push(String(item[0]));
    this.remove(item);
  }

  /** A member without a `room` stands in that of the first fire, and must not move to that of the second. */
  private pinMembers(item: Path): void {
    if (item[0] !== 'compartments' || item.slice(2).join() !== 'fires,0') return;
    const compartment = item.slice(0, 2);
    const room = valueAt(this.root, [...item, 'room']);
    if (room === valueAt(this.root, [...compartment, 'fires', 1, 'room'])) return;
    if (listAt(this.root, [...compartment, 'rooms']).length < 2) return;
    for (const member of listAt(this.root, [...compartment, 'members'])) if (isRecord(member)) member.room ??= room;
  }

  /**
   * Changes a list, and then the paths and the implied scenario names that go through it. `moved` gives the new index
   * of an item, or nothing for one that went. Unless it is forced, the change is refused if a path cannot be rewritten.
   */
  private changeList(
    list: Path,
    apply: () => void,
    moved: (index: number) => number | undefined = (index) => index,
    isForced = false,
  ): void {
    if (list[0] === 'sweep' || list[0] === 'uncertainty') return apply();
    const before = this.withLinkedItems;
    const implied = list.join() === 'fires' && !this.root.scenarios ? impliedScenarios(listAt(before, list)) : [];
    const fromFile = valueAt(this.root, ['sweep', 'rows']) === undefined && valueAt(this.root, ['sweep', 'file']);
    const fileVariations = (fromFile ? (this.opened?.sweep?.paths ?? []) : []).map((written) => ({
      written,
      at: [],
      values: [],
    }));
    const variations = [...fileVariations, ...variationsIn(this.root)]
      .map((variation) => ({ variation, routes: routesOf(before, variation.written) }))
      .filter(({ routes }) => routes.some(({ path }) => startsWith(path, list)));
    apply();
    const after = this.withLinkedItems;
    // Going backwards keeps the indices of the remaining variations valid.
    for (const { variation, routes } of variations.toReversed()) {
      const kept = routes.flatMap((route) => movedRoute(route, list, moved));
      const path = kept.length > 0 ? pathFor(after, variation.written, kept, list) : undefined;
      if (path === variation.written) continue;
      if (variation.at.length > 0 && path !== undefined) put(this.root, variation.at, path);
      else if (variation.at.length > 0 && kept.length === 0) {
        dropVariation(this.root, variation);
        this.removedEntries.push(String(variation.at[0]));
      } else if (!isForced) {
        const { en, fr } = quoted(variation.written);
        refuse(
          `The path ${en}, in the sweep, its table or the uncertainty, would no longer name the same values. Change it first.`,
          `Le chemin ${fr}, dans le balayage, son tableau ou l’incertitude, ne désignerait plus les mêmes valeurs. Modifiez-le d’abord.`,
        );
      }
    }
    if (implied.length > 0)
      this.renameScenarioReferences(renamedScenarios(implied, impliedScenarios(listAt(after, list))));
  }

  private renameScenarioReferences(names: ReadonlyMap<string, string | undefined>): void {
    for (const [name, updated] of names) this.scenarioNames.set(name, updated);
    const references = referencesTo(this.root, ['scenarios']).filter(({ path }) => path[0] === 'requirements');
    for (const { path, name } of references.toReversed()) {
      const updated = this.currentScenarioName(name);
      if (updated === undefined) this.remove(path);
      else if (updated !== name) put(this.root, path, updated);
    }
  }
}

const isOfChain = ({ name }: Reference, scenario = ''): boolean => name === scenario + DOMINO_SUFFIX;

function namesIn(study: unknown, list: Path): (string | undefined)[] {
  return listAt(study, list).map((item) => nameAt(item, ['id']));
}

function movedRoute(route: KeyRoute, list: Path, moved: (index: number) => number | undefined): KeyRoute[] {
  const index = route.path.at(list.length);
  if (!startsWith(route.path, list) || typeof index !== 'number') return [route];
  const updated = moved(index);
  return updated === undefined ? [] : [{ ...route, path: route.path.with(list.length, updated) }];
}

function refuse(en: string, fr: string): never {
  throw new EditRefused({ en, fr });
}
