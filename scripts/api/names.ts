// Finds every public path, and gives each item one name that outlasts a move between private modules.
import { itemOf, unreadable, type Crate, type Item } from './rustdoc';

/** An item, with the crate that defines it. */
export type Definition = { crate: Crate; item: Item };

/** A string is the name of an item of some other library. */
type Target = Definition | string;

const short = (crate: string): string => crate.replace(/^soapstone_/, '');

export class Names {
  /** Every public path with its item. A function and a module can share one. */
  readonly paths: [string, Target][] = [];
  /** Every item that has been named. Naming one that has no public path adds it. */
  readonly named = new Map<Definition, string>();
  private readonly byPrivatePath = new Map<string, Definition>();

  /** Of an item's paths, one that `isReleased` comes first, so that a new path changes nothing. */
  constructor(
    crates: Crate[],
    private readonly isReleased: (name: string) => boolean,
  ) {
    for (const crate of crates) {
      for (const [id, { crate_id, kind, path }] of Object.entries(crate.paths)) {
        const item = crate.index[Number(id)];
        if (item && crate_id === 0) this.byPrivatePath.set([kind, ...path].join(), { crate, item });
      }
    }
    for (const crate of crates) {
      const item = itemOf(crate, crate.root);
      this.walk(short(item.name), { crate, item }, []);
    }
  }

  of(target: Target): string {
    if (typeof target === 'string') return target;
    const { crate, item } = target;
    if (item.inner.module) return short(item.name);
    const name = this.named.get(target) ?? this.choose(target, itemOf(crate, crate.root).name);
    this.named.set(target, name);
    return name;
  }

  find(crate: Crate, id: number): Target {
    const { kind, path } = crate.paths[id] ?? unreadable({ id });
    const own = this.byPrivatePath.get([kind, ...path].join());
    if (own) return own;
    const [library = '', module = ''] = path;
    const name = path.at(-1) ?? unreadable(path);
    if (library.startsWith('soapstone_')) unreadable(path);
    if (!['core', 'alloc', 'std'].includes(library)) return path.join('::');
    // Rust's versions move the standard library's items between private modules.
    return ['io', 'fmt'].includes(module) ? `${module}::${name}` : name;
  }

  private choose(target: Definition, crate: string): string {
    const paths = this.paths.filter(([, it]) => it === target).map(([path]) => path);
    const home = `${short(crate)}::`;
    const pathless = `${home}_::${target.item.name}`;
    const rank = (path: string): number =>
      (path.startsWith(home) ? 0 : 100) +
      (path.endsWith(`::${target.item.name}`) ? 0 : 10) +
      path.split('::').length;
    paths.sort().sort((a, b) => rank(a) - rank(b));
    return [...paths, pathless].find(this.isReleased) ?? paths[0] ?? pathless;
  }

  private walk(path: string, module: Definition, parents: Item[]): void {
    if (parents.includes(module.item)) return;
    for (const [name, target] of this.children(module, [])) {
      this.paths.push([`${path}::${name}`, target]);
      if (typeof target !== 'string' && target.item.inner.module?.is_crate === false) {
        this.walk(`${path}::${name}`, target, [...parents, module.item]);
      }
    }
  }

  private children({ crate, item }: Definition, globs: Item[]): [string, Target][] {
    if (globs.includes(item)) return [];
    const named: [string, Target][] = [];
    const globbed: [string, Target][] = [];
    for (const id of item.inner.module?.items ?? unreadable(item)) {
      const child = itemOf(crate, id);
      const { use } = child.inner;
      if (!use?.is_glob) {
        named.push([(use ?? child).name, this.find(crate, use ? (use.id ?? unreadable(use)) : id)]);
        continue;
      }
      // A private module is in the index, but has no path.
      const local = crate.index[use.id ?? unreadable(use)];
      const source = local ? { crate, item: local } : this.find(crate, use.id ?? unreadable(use));
      if (typeof source === 'string') unreadable(use);
      globbed.push(...this.children(source, [...globs, item]));
    }
    return [...named, ...globbed.filter(([name]) => !named.some(([taken]) => taken === name))];
  }
}
