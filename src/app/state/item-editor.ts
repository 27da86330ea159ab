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
import { isAt, isRooms, PLACES, referencesMeaning, referencesTo, type Reference } from './references.ts';
import { DOMINO, impliedScenarios, renamedScenarios } from './scenario-names.ts';
import { dropValue, dropVariation, pathFor, routesOf, variationsIn, type KeyRoute } from './variation-paths.ts';

/** An edit that would change what some reference means. The data is then to be thrown away. */
export class EditRefused extends Error {
  constructor(readonly words: Text) {
    super(words.en);
  }
}

/** The lists that linked files add to, after the study's own items. */
const LINKED = [...PLACES, 'fuels'];
/** Without one of these lists, all are meant, so it stays even when it is empty. */
const ALL_BY_DEFAULT = /^(scenarios,\d+,(fires|screens)|requirements,\d+,scenarios|.*,(sides|only|outputs))$/;

/** Renames, removes and adds the items of a study's data, so that each reference goes on meaning the same items. */
export class ItemEditor {
  /** For each thing that went with a removed item, the key of the study that held it. */
  readonly lost: string[] = [];
  hasCopiedRequirements = false;
  private readonly scenarioNames = new Map<string, string | undefined>();
  private readonly linked: Data;

  /** `opened` is the same study with what its files gave. */
  constructor(
    private readonly root: Data,
    private readonly opened?: Study,
  ) {
    const lists = root.imports ? LINKED : [];
    this.linked = Object.fromEntries(
      lists.map((list) => {
        const own = new Set(namesIn(root, [list]));
        return [list, listAt(opened, [list]).filter((item) => !own.has(nameAt(item, ['id'])))];
      }),
    );
  }

  /** What the name of a scenario, or of its domino chain, has become. */
  scenarioNow(name: string): string | undefined {
    if (this.scenarioNames.has(name)) return this.scenarioNames.get(name);
    const start = name.endsWith(DOMINO) && this.scenarioNames.get(name.slice(0, -DOMINO.length));
    return start ? start + DOMINO : name;
  }

  /** Throws an EditRefused. */
  rename(item: Path, wanted: string | undefined): void {
    const id = wanted?.normalize('NFC').trim();
    const former = nameAt(this.root, [...item, 'id']);
    if (id === former) return;
    const references = this.referencesToItem(item);
    if (id === undefined && references.length > 0)
      refuse('It needs its name, which is used elsewhere.', 'Son nom est nécessaire : il sert ailleurs.');
    if (id !== undefined) this.checkName(item, id, references);
    this.checkFiles(item);
    const isShared = former !== undefined && this.isBorneElsewhere(item, former);
    this.change(item.slice(0, -1), () => {
      for (const reference of references) {
        if (isShared && isAt(reference)) this.copyRequirement(reference, id);
        else put(this.root, reference.path, isOfChain(reference, former) ? `${id}${DOMINO}` : id);
      }
      put(this.root, [...item, 'id'], id);
    });
    if (item[0] === 'scenarios' && former !== undefined) this.scenarioNames.set(former, id);
  }

  /** What would be left with nothing to be about goes too. Throws an EditRefused. */
  remove(path: Path): void {
    if (typeof path.at(-1) !== 'number') return put(this.root, path, undefined);
    const list = path.slice(0, -1);
    const name = nameAt(this.root, [...path, 'id']);
    this.checkFiles(path);
    if (name !== undefined) this.release(path, name);
    this.pinMembers(path);
    this.change(
      list,
      () => put(this.root, path, undefined),
      (index) => (index === path.at(-1) ? undefined : index - Number(index > Number(path.at(-1)))),
    );
    if (listAt(this.root, list).length > 0) return;
    if (!ALL_BY_DEFAULT.test(list.join())) put(this.root, list, undefined);
    else if (list.length === 3 && ['fires', 'scenarios'].includes(String(list[2]))) this.lose(list.slice(0, 2));
  }

  /** Under a name that no item and no reference has. Returns its path. */
  append(list: Path, item: unknown): Path {
    const id = nameAt(item, ['id']);
    const fresh = id === undefined ? id : this.freshId(list, id);
    return this.insert(list, isRecord(item) && fresh !== id ? { ...item, id: fresh } : item);
  }

  /** As it is, after the study's own items. Returns its path. */
  insert(list: Path, item: unknown): Path {
    const end = listAt(this.root, list).length;
    const add = (): void => put(this.root, [...list, end], item);
    this.change(list, add, (index) => index + Number(index >= end), true);
    return [...list, end];
  }

  /** The study with the items that its files add. It shares its parts with the data. */
  private get whole(): Data {
    const lists = Object.keys(this.linked).map((list) => [
      list,
      [...listAt(this.root, [list]), ...listAt(this.linked, [list])],
    ]);
    return { ...this.root, ...(Object.fromEntries(lists) as Data) };
  }

  private freshId(list: Path, wanted: string): string {
    const item = [...list, listAt(this.root, list).length];
    const isUsed = (id: string): boolean =>
      this.isTaken(item, id) || referencesMeaning(this.whole, item, id).length > 0;
    const stem = wanted.replace(/-\d+$/, '');
    let id = wanted;
    for (let number = 2; isUsed(id); number++) id = `${stem}-${number}`;
    return id;
  }

  /** By another item of its list, or by what may join that list. */
  private isTaken(item: Path, id: string): boolean {
    const list = item.slice(0, -1);
    const own = valueAt(this.root, item);
    const others = listAt(this.whole, list)
      .filter((other) => other !== own)
      .flatMap((other) => nameAt(other, ['id']) ?? []);
    switch (list.join()) {
      case 'fuels':
        return others.some((other) => folded(other) === folded(id));
      case 'screens':
        return [...others, ...namesIn(this.root, ['solve', 'walls'])].includes(id);
      case 'solve,walls':
        return [...others, ...namesIn(this.whole, ['screens'])].includes(id) || this.isRequiredAt(id);
      case 'scenarios':
        return others.some(
          (other) => other === id || (this.root.domino === true && (other + DOMINO === id || id + DOMINO === other)),
        );
      default:
        return others.includes(id) || (isRooms(list) && id === OUTSIDE);
    }
  }

  private isRequiredAt(name: string): boolean {
    return referencesTo(this.root, ['targets']).some((reference) => reference.name === name);
  }

  /** Whether `at` finds something else by that name. */
  private isBorneElsewhere(item: Path, name: string): boolean {
    return PLACES.some((list) => list !== item[0] && namesIn(this.whole, [list]).includes(name));
  }

  /** Those that the study itself holds. Of two items with one name, the other keeps them. */
  private referencesToItem(item: Path): Reference[] {
    const name = nameAt(this.root, [...item, 'id']);
    if (name === undefined || namesIn(this.root, item.slice(0, -1)).filter((each) => each === name).length > 1)
      return [];
    return referencesMeaning(this.whole, item, name).filter(({ path }) => valueAt(this.root, path) !== undefined);
  }

  /** A name that a reference uses and nothing bears may be taken: that mends the study. */
  private checkName(item: Path, id: string, references: readonly Reference[]): void {
    const { en, fr } = quoted(id);
    if (this.isTaken(item, id)) refuse(`The name ${en} is taken.`, `Le nom ${fr} est déjà pris.`);
    const own = new Set(references.map(({ path }) => path.join()));
    const captured = [this.whole, ...(this.root.imports && this.opened ? [this.opened] : [])]
      .flatMap((study) => referencesMeaning(study, item, id))
      .filter(({ path }) => !own.has(path.join()));
    const isMisread =
      references.some((reference) => isReservedName(reference.target, id)) ||
      (this.isBorneElsewhere(item, id) && [...references, ...captured].some(isAt)) ||
      (item[0] === 'fuels' && catalogueFuel(id) !== undefined && captured.length > 0);
    if (isMisread)
      refuse(
        `The name ${en} is taken: where the study would use it, it already means something else.`,
        `Le nom ${fr} est déjà pris : là où l’étude l’emploierait, il désigne déjà autre chose.`,
      );
  }

  /** A linked table cannot be rewritten, and would fall back on the catalogue's fuel of that name. */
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

  /** The requirement stays on the other bearers of the name, and the copy goes on covering the renamed item. */
  private copyRequirement({ path }: Reference, at: string | undefined): void {
    if (path[0] !== 'requirements') return;
    const copy = structuredClone(valueAt(this.root, path.slice(0, 2))) as Data;
    this.append(['requirements'], { ...copy, at });
    this.hasCopiedRequirements = true;
  }

  /** Takes away the references to an item that is about to go. */
  private release(item: Path, name: string): void {
    if (item[0] === 'fuels' && catalogueFuel(name) && this.referencesToItem(item).length > 0)
      refuse(
        `This fuel is in use, and that of the catalogue would take its place. Rename it, or choose another where it is used.`,
        `Ce combustible est employé, et celui du catalogue prendrait sa place. Renommez-le, ou choisissez-en un autre là où il sert.`,
      );
    // Only the user knows what should burn, or where: until then the study shows an unknown name as a problem.
    if (item[0] === 'fuels' || isRooms(item.slice(0, -1))) return;
    const isShared = this.isBorneElsewhere(item, name);
    // One at a time, since each removal moves the others.
    for (;;) {
      const reference = this.referencesToItem(item).find((each) => !(isShared && isAt(each)));
      if (!reference) return;
      const { path } = reference;
      if (path[0] === 'sweep') {
        dropValue(this.root, path);
        this.lost.push('sweep');
      } else if (typeof path.at(-1) === 'number') this.remove(path);
      else this.lose(path.slice(0, -1));
    }
  }

  private lose(item: Path): void {
    this.lost.push(String(item[0]));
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
   * of an item, or nothing for one that went. A path that no words can mend refuses the change, unless it is forced.
   */
  private change(
    list: Path,
    make: () => void,
    moved: (index: number) => number | undefined = (index) => index,
    isForced = false,
  ): void {
    if (list[0] === 'sweep' || list[0] === 'uncertainty') return make();
    const before = this.whole;
    const implied = list.join() === 'fires' && !this.root.scenarios ? impliedScenarios(listAt(before, list)) : [];
    const fromFile = valueAt(this.root, ['sweep', 'rows']) === undefined && valueAt(this.root, ['sweep', 'file']);
    const filed = (fromFile ? (this.opened?.sweep?.paths ?? []) : []).map((written) => ({
      written,
      at: [],
      values: [],
    }));
    const variations = [...filed, ...variationsIn(this.root)]
      .map((variation) => ({ variation, routes: routesOf(before, variation.written) }))
      .filter(({ routes }) => routes.some(({ path }) => startsWith(path, list)));
    make();
    const after = this.whole;
    // From the last, so that the indices of the others hold.
    for (const { variation, routes } of variations.toReversed()) {
      const kept = routes.flatMap((route) => movedRoute(route, list, moved));
      const path = kept.length > 0 ? pathFor(after, variation.written, kept, list) : undefined;
      if (path === variation.written) continue;
      if (variation.at.length > 0 && path !== undefined) put(this.root, variation.at, path);
      else if (variation.at.length > 0 && kept.length === 0) {
        dropVariation(this.root, variation);
        this.lost.push(String(variation.at[0]));
      } else if (!isForced) {
        const { en, fr } = quoted(variation.written);
        refuse(
          `The path ${en}, in the sweep, its table or the uncertainty, would no longer name the same values. Change it first.`,
          `Le chemin ${fr}, dans le balayage, son tableau ou l’incertitude, ne désignerait plus les mêmes valeurs. Modifiez-le d’abord.`,
        );
      }
    }
    if (implied.length > 0) this.followScenarios(renamedScenarios(implied, impliedScenarios(listAt(after, list))));
  }

  private followScenarios(names: ReadonlyMap<string, string | undefined>): void {
    for (const [name, now] of names) this.scenarioNames.set(name, now);
    const references = referencesTo(this.root, ['scenarios']).filter(({ path }) => path[0] === 'requirements');
    for (const { path, name } of references.toReversed()) {
      const now = this.scenarioNow(name);
      if (now === undefined) this.remove(path);
      else if (now !== name) put(this.root, path, now);
    }
  }
}

const isOfChain = ({ name }: Reference, scenario = ''): boolean => name === scenario + DOMINO;

function namesIn(study: unknown, list: Path): (string | undefined)[] {
  return listAt(study, list).map((item) => nameAt(item, ['id']));
}

function movedRoute(route: KeyRoute, list: Path, moved: (index: number) => number | undefined): KeyRoute[] {
  const index = route.path.at(list.length);
  if (!startsWith(route.path, list) || typeof index !== 'number') return [route];
  const now = moved(index);
  return now === undefined ? [] : [{ ...route, path: route.path.with(list.length, now) }];
}

function refuse(en: string, fr: string): never {
  throw new EditRefused({ en, fr });
}
