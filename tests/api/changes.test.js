// Each case is a module of a sample crate, before and after a change. Real rustdoc reads both.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { documentCrate } from '../../scripts/api/document.js';
import { tempDir } from '../support/paths.js';
import { importSource } from '../support/source.js';

const OPEN = '#[non_exhaustive]';
const S = 'pub struct S(u8);';

/** Each is the code before, the code after, and an item that must be blamed. */
const BREAKS = {
  'a new variant': ['pub enum E { A }', 'pub enum E { A, B }', 'E'],
  'a new hidden variant': ['pub enum E { A }', 'pub enum E { A, #[doc(hidden)] B }', 'E'],
  'reordered variants': ['pub enum E { A, B }', 'pub enum E { B, A }', 'E'],
  'a removed variant of an open enum': [
    `${OPEN} pub enum E { A, B }`,
    `${OPEN} pub enum E { A }`,
    'E::B',
  ],
  'a new field in a variant': [
    'pub enum E { A { a: u8 } }',
    'pub enum E { A { a: u8, b: u8 } }',
    'E::A',
  ],
  'a changed type in a variant': ['pub enum E { A(u8) }', 'pub enum E { A(u16) }', 'E::A.0'],
  'a new public field': [
    'pub struct S { pub a: u8 }',
    'pub struct S { pub a: u8, pub b: u8 }',
    'S',
  ],
  'a new public field beside a private one': [
    'pub struct S { pub a: u8, b: u8 }',
    'pub struct S { pub a: u8, b: u8, pub c: u8 }',
    'S',
  ],
  'a first public field': ['pub struct S { a: u8 }', 'pub struct S { pub a: u8 }', 'S'],
  'a field made private': [
    `${OPEN} pub struct S { pub a: u8 }`,
    `${OPEN} pub struct S { a: u8 }`,
    'S.a',
  ],
  'a removed function': ['pub fn f() {}', '', 'f'],
  'a new private field': ['pub struct S { pub a: u8 }', 'pub struct S { pub a: u8, b: u8 }', 'S'],
  'a new private field in a tuple': ['pub struct S(pub u8);', 'pub struct S(pub u8, u8);', 'S'],
  'a changed field type': [
    'pub struct S { pub a: Vec<u8> }',
    'pub struct S { pub a: Vec<i8> }',
    'S.a',
  ],
  'a changed parameter': ['pub fn f(_: &str) {}', 'pub fn f(_: &mut str) {}', 'f'],
  'a changed result': [
    'pub fn f() -> std::io::Error { loop {} }',
    'pub fn f() -> std::fmt::Error { loop {} }',
    'f',
  ],
  'another type of the same name': [
    `pub mod a { ${S} } pub mod b { ${S} } pub fn f(_: a::S) {}`,
    `pub mod a { ${S} } pub mod b { ${S} } pub fn f(_: b::S) {}`,
    'f',
  ],
  'a changed receiver': [
    `${S} impl S { pub fn f(&self) {} }`,
    `${S} impl S { pub fn f(self) {} }`,
    'S::f',
  ],
  'a function made async': ['pub fn f() {}', 'pub async fn f() {}', 'f'],
  'a function no longer const': ['pub const fn f() {}', 'pub fn f() {}', 'f'],
  'a tighter bound': ['pub fn f<T>(_: T) {}', 'pub fn f<T>(_: T) where T: Send {}', 'f'],
  'a changed closure': ['pub fn f(_: impl Fn(u8)) {}', 'pub fn f(_: impl Fn(i8)) {}', 'f'],
  'a changed alias': ['pub type T = i64;', 'pub type T = u64;', 'T'],
  'a changed constant type': ['pub const C: u8 = 1;', 'pub const C: u16 = 1;', 'C'],
  'a method made private': [
    `${S} impl S { pub fn f() {} }`,
    `${S} impl S { pub(crate) fn f() {} }`,
    'S::f',
  ],
  'a move without a re-export': [`pub mod a { ${S} }`, `pub mod a {} pub mod b { ${S} }`, 'a::S'],
  'a module made private': ['pub mod m { pub fn f() {} }', 'mod m { pub fn f() {} }', 'm::f'],
  'a removed hidden re-export': [`${S} #[doc(hidden)] pub use S as Old;`, S, 'Old'],
  'a removed glob': [`pub mod m { ${S} } pub use m::*;`, `pub mod m { ${S} }`, 'S'],
  'a shadowed glob': [
    `pub mod m { ${S} } pub mod n { pub use super::m::*; }`,
    `pub mod m { ${S} } pub mod n { pub use super::m::*; ${S} }`,
    'n::S',
  ],
  'a lost derive': [`#[derive(Clone)] ${S}`, S, 'S'],
  'a lost conversion': [`${S} impl From<S> for u8 { fn from(_: S) -> u8 { 0 } }`, S, 'S'],
  'a lost Send': [S, 'pub struct S(std::rc::Rc<u8>);', 'S'],
  'a changed associated type': [
    `${S} impl std::ops::Not for S { type Output = u8; fn not(self) -> u8 { 0 } }`,
    `${S} impl std::ops::Not for S { type Output = i8; fn not(self) -> i8 { 0 } }`,
    'S',
  ],
  'a lost implementation of a trait': ['pub trait T {} impl T for u8 {}', 'pub trait T {}', 'T'],
  'a new required method': ['pub trait T {}', 'pub trait T { fn f(&self); }', 'T'],
  'a released enum made open': ['pub enum E { A }', `${OPEN} pub enum E { A }`, 'E'],
  'a released variant made open': ['pub enum E { A }', `pub enum E { ${OPEN} A }`, 'E::A'],
  'a released struct made open': [
    'pub struct S { pub a: u8 }',
    `${OPEN} pub struct S { pub a: u8 }`,
    'S',
  ],
  'a new exhaustive enum': ['', 'pub enum E { A }', 'E'],
  'a new struct with only public fields': ['', 'pub struct S { pub a: u8 }', 'S'],
  'a new struct with a public field': ['', 'pub struct S { pub a: u8, b: u8 }', 'S'],
  'a change to a type that has no path': [
    'mod m { pub struct Pathless { pub a: u8 } } pub fn f(_: m::Pathless) {}',
    'mod m { pub struct Pathless { pub a: i8 } } pub fn f(_: m::Pathless) {}',
    '_::Pathless.a',
  ],
};

const HARMLESS = {
  'new items': [
    '',
    `pub fn f() {} pub mod m { pub const C: u8 = 1; } ${S} ${OPEN} pub enum E { A { a: u8 } } ${OPEN} pub struct T { pub a: u8 }`,
  ],
  'a new method and derive': [S, `#[derive(Clone)] ${S} impl S { pub fn f(&self) {} }`],
  'a new variant of an open enum': [`${OPEN} pub enum E { A }`, `${OPEN} pub enum E { A, B }`],
  'a new field of an open struct': [
    `${OPEN} pub struct S { pub a: u8 }`,
    `${OPEN} pub struct S { pub a: u8, pub b: u8 }`,
  ],
  'other private fields': [
    'pub struct S { pub a: u8, b: u8 }',
    'pub struct S { pub a: u8, c: i8, d: u8 }',
  ],
  'reordered fields': [
    'pub struct S { pub a: u8, pub b: u8 }',
    'pub struct S { pub b: u8, pub a: u8 }',
  ],
  'a gained Send': ['pub struct S(std::rc::Rc<u8>);', S],
  'a new provided method': ['pub trait T {}', 'pub trait T { fn f(&self) {} }'],
  'a private exhaustive enum': ['', 'pub(crate) enum E { A } mod m { pub enum F { A } }'],
  'a function made const': ['pub fn f() {}', 'pub const fn f() {}'],
  'a move between private modules': [
    `mod a { ${S} } pub use a::S; pub fn f(_: S) {}`,
    `mod b { ${S} } pub use b::*; pub fn f(_: S) {}`,
  ],
  'a move with a re-export': [
    `pub mod a { ${S} } pub fn f(_: a::S) {}`,
    `pub mod a { pub use super::S; } ${S} pub fn f(_: S) {}`,
  ],
  'a new name beside the old': [
    'pub enum E { A } pub fn f(_: E) {}',
    'pub enum D { A } pub use D as E; pub fn f(_: D) {}',
  ],
  'a path for a type that had none': [
    'mod m { pub enum Late { A } } pub fn f(_: m::Late) {}',
    'mod m { pub enum Late { A } } pub use m::Late; pub fn f(_: Late) {}',
  ],
  'a signature spelled otherwise': [
    `${S} impl S { pub fn f<T: Send + Sync>(a: T) -> S { S(0) } }`,
    `${S} impl S { pub fn f<T>(b: T) -> Self where T: Sync + Send { S(0) } }`,
  ],
};

const moduleOf = (title) => title.toLowerCase().replaceAll(/\W/g, '_');

async function sample(side) {
  const src_path = join(tempDir('api'), 'lib.rs');
  const cases = Object.entries({ ...BREAKS, ...HARMLESS });
  writeFileSync(
    src_path,
    cases.map(([title, code]) => `pub mod ${moduleOf(title)} { ${code[side]} }`).join('\n'),
  );
  return [await documentCrate({ name: 'sample', edition: '2024', src_path })];
}

const [before, after, { faults, record, report }] = await Promise.all([
  sample(0),
  sample(1),
  importSource('scripts/api/release.ts'),
]);
const { KNOWN } = await importSource('scripts/api/rustdoc.ts');
const release = record(before, '');
const blamed = faults(after, release).map(({ name }) => name);

test('a release agrees with its own record', () => assert.deepEqual(faults(before, release), []));

for (const [title, [, , item]] of Object.entries(BREAKS)) {
  const name = item.startsWith('_') ? `sample::${item}` : `sample::${moduleOf(title)}::${item}`;
  test(`${title} fails`, () => assert.ok(blamed.includes(name), `${name} was not blamed`));
}

for (const title of Object.keys(HARMLESS)) {
  // A type that has no path is named outside its module.
  const isOwn = (name) =>
    name.startsWith(`sample::${moduleOf(title)}::`) || /^sample::_::(?!Pathless)/.test(name);
  test(`${title} passes`, () => assert.deepEqual(blamed.filter(isOwn), []));
}

test('another format is named only when the check fails on it', () => {
  const newer = (crate) => [{ ...crate, format_version: 999 }];
  const advice = /writes format 999[^]*RUSTUP_TOOLCHAIN=/;
  assert.equal(report(newer(before[0]), release), '');
  assert.match(report(newer(after[0]), release), advice);
  assert.match(report(newer({}), release), advice);
  assert.doesNotMatch(report([{ ...after[0], format_version: KNOWN.format }], release), advice);
});
