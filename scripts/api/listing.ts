// Lists what callers can rely on, in such a way that an addition only adds facts and a break loses one.
import { Names, type Definition } from './names';
import { itemOf, unreadable, type Crate, type Fields, type Impl, type Item } from './rustdoc';
import { Syntax } from './syntax';

/** The facts about each public path, field, variant and method. */
export type Listing = Map<string, Set<string>>;

/** Starts the fact that a type has just these variants or public fields. */
export const EXHAUSTIVE = 'exhaustive';

const ALIAS = '= ';
// The compiler's unstable traits come and go with its versions, and no caller can name them.
const AUTO_TRAITS = ['RefUnwindSafe', 'Send', 'Sync', 'Unpin', 'UnwindSafe'];
const UNSTABLE_DERIVES = ['StructuralPartialEq', 'TrivialClone'];

export function list(crates: Crate[], released: Listing): Listing {
  const listing: Listing = new Map();
  const add = (name: string, fact: string): void => {
    listing.set(name, (listing.get(name) ?? new Set<string>()).add(fact));
  };
  const names = new Names(crates, (name) =>
    [...(released.get(name) ?? [])].some((fact) => fact !== 'mod' && !fact.startsWith(ALIAS)),
  );
  for (const [path, target] of names.paths) {
    if (typeof target !== 'string' && target.item.inner.module?.is_crate === false) {
      add(path, 'mod');
    } else if (names.of(target) !== path) {
      add(path, ALIAS + names.of(target));
    }
  }
  // This also reaches the types that have no path, as the signatures that hold them are written.
  for (const [definition, name] of names.named) describe(definition, name, names, add);
  return listing;
}

function describe(
  { crate, item }: Definition,
  name: string,
  names: Names,
  add: (name: string, fact: string) => void,
): void {
  const syntax = new Syntax((id) => names.of(names.find(crate, id)));
  const items = (ids: number[]): Item[] => ids.map((id) => itemOf(crate, id));
  const isOpen = (it: Item): boolean => it.attrs.includes('non_exhaustive');

  /** Adds the public fields and returns their pattern, unless the item is open or wholly private. */
  function fields(owner: string, it: Item, kind: Fields): string | undefined {
    if (kind === 'unit' || kind === 'plain') return isOpen(it) ? undefined : 'unit';
    const named = kind.plain ?? kind.struct;
    const ids = named?.fields ?? kind.tuple ?? unreadable(kind);
    const shown = items(ids.filter((id) => id !== null));
    for (const { name, inner } of shown) {
      add(`${owner}.${name}`, syntax.type(inner.struct_field ?? unreadable(inner)));
    }
    const hasPrivate = named?.has_stripped_fields || shown.length < ids.length;
    if (isOpen(it) || (hasPrivate && !shown.length)) return undefined;
    const all = [...shown.map((field) => field.name).sort(), ...(hasPrivate ? ['..'] : [])];
    return named ? `{ ${all.join(', ')} }` : `(${all.join(', ')})`;
  }

  function leaf(name: string, { inner }: Item, syntax: Syntax, prefix = ''): void {
    const constant = inner.constant ?? inner.assoc_const;
    if (inner.function) {
      const { header, generics, sig } = inner.function;
      const kind = `${header.is_async ? 'async ' : ''}${header.is_unsafe ? 'unsafe ' : ''}fn`;
      add(name, prefix + kind + syntax.generics(generics) + syntax.signature(sig));
      if (header.is_const) add(name, 'const');
    } else if (inner.type_alias) {
      const { generics, type } = inner.type_alias;
      add(name, `type${syntax.generics(generics)} = ${syntax.type(type)}`);
    } else if (constant) add(name, `${prefix}const ${syntax.type(constant.type)}`);
    else if (inner.static) add(name, `static ${syntax.type(inner.static.type)}`);
    else if (inner.assoc_type) add(name, `type: ${syntax.bounds(inner.assoc_type.bounds)}`);
    else if (inner.macro) add(name, 'macro');
    else unreadable(inner);
  }

  function implementation(impl: Impl): void {
    if (impl.blanket_impl || impl.is_negative) return;
    if (impl.is_synthetic) {
      const trait = crate.paths[impl.trait?.id ?? unreadable(impl)]?.path.at(-1) ?? '';
      if (AUTO_TRAITS.includes(trait)) add(name, trait);
      return;
    }
    const inside = syntax.within(impl.for);
    const [generics, self] = [inside.generics(impl.generics), inside.type(impl.for)];
    if (!impl.trait) {
      const prefix = !generics && self === name ? '' : `impl${generics} ${self}: `;
      for (const it of items(impl.items)) leaf(`${name}::${it.name}`, it, inside, prefix);
      return;
    }
    const trait = inside.path(impl.trait);
    if (UNSTABLE_DERIVES.includes(trait)) return;
    const types = items(impl.items).flatMap(({ name, inner }) =>
      inner.assoc_type?.type ? `${name} = ${inside.type(inner.assoc_type.type)}` : [],
    );
    const head = `${generics && `impl${generics} `}${trait}${self === name ? '' : ` for ${self}`}`;
    // The types in `TS` are its derive's business.
    add(
      name,
      types.length && trait !== 'ts_rs::TS' ? `${head} { ${types.sort().join(', ')} }` : head,
    );
  }

  const { struct, enum: choice, trait } = item.inner;
  if (struct) {
    add(name, `struct${syntax.generics(struct.generics)}`);
    const pattern = fields(name, item, struct.kind);
    if (pattern) add(name, `${EXHAUSTIVE} ${pattern}`);
  } else if (choice) {
    add(name, `enum${syntax.generics(choice.generics)}`);
    const variants = items(choice.variants);
    // In their order, which casts and a derived `Ord` depend on.
    if (!isOpen(item)) add(name, `${EXHAUSTIVE} { ${variants.map((it) => it.name).join(', ')} }`);
    for (const it of variants) {
      const { kind, discriminant } = it.inner.variant ?? unreadable(it);
      const variant = `${name}::${it.name}`;
      add(variant, fields(variant, it, kind) ?? 'non_exhaustive');
      if (discriminant) add(variant, `number ${discriminant.value}`);
    }
  } else if (trait) {
    const members = items(trait.items);
    const required = members.filter(
      ({ inner }) => !(inner.function?.has_body || inner.assoc_const?.value),
    );
    const needs = required.map((it) => it.name).sort();
    add(name, `trait${syntax.generics(trait.generics)}: ${syntax.bounds(trait.bounds)}`.trim());
    add(name, `requires { ${needs.join(', ')} }`);
    if (trait.is_dyn_compatible) add(name, 'dyn');
    for (const it of members) leaf(`${name}::${it.name}`, it, syntax);
  } else {
    leaf(name, item, syntax);
  }
  for (const { inner } of items((struct ?? choice)?.impls ?? trait?.implementations ?? [])) {
    implementation(inner.impl ?? unreadable(inner));
  }
}
