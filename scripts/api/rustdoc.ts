// The part of rustdoc's JSON that the listing reads.

/** The format that the types below describe, and a Rust that writes it. */
export const KNOWN = { format: 57, rust: '1.95' };

export type Crate = {
  format_version: number;
  root: number;
  index: Record<number, Item>;
  paths: Record<number, { crate_id: number; path: string[]; kind: string }>;
};

export type Item = { id: number; name: string; attrs: unknown[]; inner: Inner };

export type Inner = {
  module?: { items: number[]; is_crate: boolean };
  use?: { source: string; name: string; id: number | null; is_glob: boolean };
  struct?: { kind: Fields; generics: Generics; impls: number[] };
  struct_field?: Type;
  enum?: { variants: number[]; generics: Generics; impls: number[] };
  variant?: { kind: Fields; discriminant: { value: string } | null };
  function?: {
    sig: Signature;
    generics: Generics;
    header: { is_const: boolean; is_async: boolean; is_unsafe: boolean };
    has_body: boolean;
  };
  trait?: {
    items: number[];
    generics: Generics;
    bounds: Bound[];
    is_dyn_compatible: boolean;
    implementations: number[];
  };
  impl?: Impl;
  type_alias?: { type: Type; generics: Generics };
  constant?: { type: Type };
  static?: { type: Type };
  assoc_const?: { type: Type; value: string | null };
  assoc_type?: { type: Type | null; bounds: Bound[] };
  macro?: string;
};

export type Impl = {
  generics: Generics;
  trait: Path | null;
  for: Type;
  items: number[];
  is_negative: boolean;
  is_synthetic: boolean;
  blanket_impl: Type | null;
};

/** A private field of a tuple is null. */
export type Fields =
  'unit' | 'plain' | { tuple?: (number | null)[]; plain?: Named; struct?: Named };
type Named = { fields: number[]; has_stripped_fields: boolean };

export type Type = {
  resolved_path?: Path;
  generic?: string;
  primitive?: string;
  tuple?: Type[];
  slice?: Type;
  array?: { type: Type; len: string };
  borrowed_ref?: { lifetime: string | null; is_mutable: boolean; type: Type };
  impl_trait?: Bound[];
  dyn_trait?: { traits: { trait: Path }[]; lifetime: string | null };
  function_pointer?: { sig: Signature };
  qualified_path?: { name: string; self_type: Type };
};

export type Signature = { inputs: [string, Type][]; output: Type | null };

export type Path = {
  id: number;
  args: {
    angle_bracketed?: {
      args: { lifetime?: string; type?: Type; const?: { expr: string } }[];
      constraints: { name: string; binding: { equality?: { type: Type }; constraint?: Bound[] } }[];
    };
    parenthesized?: { inputs: Type[]; output: Type | null };
  } | null;
};

export type Bound = {
  trait_bound?: { trait: Path; modifier: string };
  outlives?: string;
  use?: Record<string, string>[];
};

export type Generics = {
  params: {
    name: string;
    kind: {
      lifetime?: { outlives: string[] };
      type?: { bounds: Bound[]; default: Type | null; is_synthetic: boolean };
      const?: { type: Type };
    };
  }[];
  where_predicates: {
    bound_predicate?: { type: Type; bounds: Bound[] };
    lifetime_predicate?: { lifetime: string; outlives: string[] };
  }[];
};

/** What cannot be read stops the check, since leaving it out could hide a change. */
export function unreadable(value: unknown): never {
  throw new Error(`scripts/api cannot read this from rustdoc: ${JSON.stringify(value)}`);
}

export function itemOf(crate: Crate, id: number): Item {
  return crate.index[id] ?? unreadable({ id });
}
