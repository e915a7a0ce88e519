// Writes rustdoc's types as Rust, without what a caller cannot notice, such as parameters' names.
import { unreadable } from './rustdoc';
import type { Bound, Generics, Path, Signature, Type } from './rustdoc';

const angled = (parts: string[]): string => (parts.length ? `<${parts.join(', ')}>` : '');

export class Syntax {
  constructor(
    private readonly nameOf: (id: number) => string,
    private readonly self?: Type,
  ) {}

  /** Inside an `impl`, where `Self` and the type's name are the same. */
  within(self: Type): Syntax {
    return new Syntax(this.nameOf, self);
  }

  type(type: Type): string {
    if (type.resolved_path) return this.path(type.resolved_path);
    if (type.generic === 'Self' && this.self) return this.type(this.self);
    if (type.tuple) return `(${this.list(type.tuple)}${type.tuple.length === 1 ? ',' : ''})`;
    if (type.slice) return `[${this.type(type.slice)}]`;
    if (type.array) return `[${this.type(type.array.type)}; ${type.array.len}]`;
    if (type.impl_trait) return `impl ${this.bounds(type.impl_trait)}`;
    if (type.function_pointer) return `fn${this.signature(type.function_pointer.sig)}`;
    if (type.qualified_path) {
      return `${this.type(type.qualified_path.self_type)}::${type.qualified_path.name}`;
    }
    if (type.borrowed_ref) {
      const { lifetime, is_mutable, type: inner } = type.borrowed_ref;
      return `&${lifetime ? `${lifetime} ` : ''}${is_mutable ? 'mut ' : ''}${this.type(inner)}`;
    }
    if (type.dyn_trait) {
      const traits = type.dyn_trait.traits.map((it) => this.path(it.trait)).sort();
      return `dyn ${traits.concat(type.dyn_trait.lifetime ?? []).join(' + ')}`;
    }
    return type.generic ?? type.primitive ?? unreadable(type);
  }

  path({ id, args }: Path): string {
    const name = this.nameOf(id);
    if (!args) return name;
    if (args.parenthesized) {
      return `${name}(${this.list(args.parenthesized.inputs)})${this.output(args.parenthesized)}`;
    }
    const given = args.angle_bracketed ?? unreadable(args);
    const plain = given.args.map((it) =>
      it.type ? this.type(it.type) : (it.lifetime ?? it.const?.expr ?? unreadable(it)),
    );
    const named = given.constraints.map(({ name, binding }) =>
      binding.equality
        ? `${name} = ${this.type(binding.equality.type)}`
        : `${name}: ${this.bounds(binding.constraint ?? unreadable(binding))}`,
    );
    return name + angled([...plain, ...named]);
  }

  signature(signature: Signature): string {
    const inputs = signature.inputs.map(
      ([name, type]) => (name === 'self' ? 'self: ' : '') + this.type(type),
    );
    return `(${inputs.join(', ')})${this.output(signature)}`;
  }

  bounds(bounds: Bound[]): string {
    const written = bounds.map((bound) => {
      if (bound.use) return `use<${bound.use.flatMap((it) => Object.values(it)).join(', ')}>`;
      if (!bound.trait_bound) return bound.outlives ?? unreadable(bound);
      const { modifier, trait } = bound.trait_bound;
      return (modifier === 'maybe' ? '?' : '') + this.path(trait);
    });
    return written.sort().join(' + ');
  }

  /** The parameters, then their bounds, wherever those were written. */
  generics({ params, where_predicates }: Generics): string {
    const names: string[] = [];
    const limits: string[] = [];
    const limit = (subject: string, bounds: string): void => {
      if (bounds) limits.push(`${subject}: ${bounds}`);
    };
    for (const { name, kind } of params) {
      if (kind.const) {
        names.push(`const ${name}: ${this.type(kind.const.type)}`);
      } else if (kind.lifetime) {
        names.push(name);
        limit(name, kind.lifetime.outlives.join(' + '));
      } else {
        const type = kind.type ?? unreadable(kind);
        if (type.is_synthetic) continue;
        names.push(type.default ? `${name} = ${this.type(type.default)}` : name);
        limit(name, this.bounds(type.bounds));
      }
    }
    for (const predicate of where_predicates) {
      const { bound_predicate: type, lifetime_predicate: lifetime } = predicate;
      if (type) limit(this.type(type.type), this.bounds(type.bounds));
      else if (lifetime) limit(lifetime.lifetime, lifetime.outlives.join(' + '));
      else unreadable(predicate);
    }
    const where = limits.length ? ` where ${limits.sort().join(', ')}` : '';
    return names.length || where ? `<${names.join(', ')}${where}>` : '';
  }

  private list(types: Type[]): string {
    return types.map((it) => this.type(it)).join(', ');
  }

  private output({ output }: { output: Type | null }): string {
    return output ? ` -> ${this.type(output)}` : '';
  }
}
