//! Generates `ui/src/bindings.ts` from the Rust types, and fails when the file is out of date.

use std::any::TypeId;
use std::collections::{BTreeMap, HashSet};

use crate::shell::Told;
use soapstone_ceremony::Problem;
use ts_rs::{Config, TS, TypeVisitor};

pub struct Bindings {
    config: Config,
    visited: HashSet<TypeId>,
    types: BTreeMap<String, String>,
    commands: String,
}

impl TypeVisitor for Bindings {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if !self.visited.insert(TypeId::of::<T>()) {
            return;
        }
        if T::output_path().is_some() {
            let (name, declaration) = (T::ident(&self.config), T::decl(&self.config));
            self.types.insert(name, declaration);
        }
        T::visit_dependencies(self);
        T::visit_generics(self);
    }
}

impl Bindings {
    pub fn name<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&self.config)
    }

    pub fn command<Result: TS + 'static>(&mut self, name: &str, arguments: &[(&str, String)]) {
        let arguments: Vec<String> = arguments
            .iter()
            .map(|(name, type_name)| format!("{name}: {type_name}"))
            .collect();
        let arguments = if arguments.is_empty() {
            "undefined".into()
        } else {
            format!("{{ {} }}", arguments.join(", "))
        };
        let result = self.name::<Result>();
        self.commands += &format!("  {name}: {{ args: {arguments}, result: {result} }},\n");
    }
}

#[test]
fn the_typescript_bindings_are_current() {
    let config = Config::new().with_large_int("number");
    let mut bindings = Bindings {
        config,
        visited: HashSet::new(),
        types: BTreeMap::new(),
        commands: String::new(),
    };
    crate::commands::declare(&mut bindings);
    bindings.visit::<Told>();
    bindings.visit::<Problem>();
    let types: String = bindings
        .types
        .values()
        .map(|declaration| format!("export {declaration}\n"))
        .collect();
    let commands = bindings.commands;
    let generated = format!(
        "// Generated from the Rust types by `./dev bindings`.\n\n{types}\nexport type Commands = {{\n{commands}}};\n"
    );

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/ui/src/bindings.ts");
    if std::env::var_os("WRITE_BINDINGS").is_some() {
        std::fs::write(path, &generated).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == generated,
        "run `./dev bindings`"
    );
}
