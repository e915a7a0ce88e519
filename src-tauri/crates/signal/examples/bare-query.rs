//! The floor for one reading: `bare-query DATABASE KEY` opens a made-up Signal's database, steps
//! through its keys, its chats and its latest messages, and prints the median time in milliseconds.

use std::time::Instant;

use rusqlite::{Connection, OpenFlags};

const ROUNDS: usize = 51;
const QUERIES: [&str; 3] = [
    "SELECT json FROM identityKeys",
    "SELECT json FROM conversations",
    "SELECT body FROM messages ORDER BY rowid DESC LIMIT 100",
];

fn main() -> rusqlite::Result<()> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        std::thread::sleep(std::time::Duration::from_millis(100));
        let start = Instant::now();
        let db = Connection::open_with_flags(
            format!("file:{}?mode=ro&readonly_shm=1", arguments[0]),
            OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI,
        )?;
        db.execute_batch(&format!("PRAGMA key = \"x'{}'\"", arguments[1]))?;
        for query in QUERIES {
            db.prepare(query)?.query_map([], |_| Ok(()))?.count();
        }
        drop(db);
        times.push(start.elapsed());
    }
    times.sort();
    println!("{}", times[ROUNDS / 2].as_secs_f64() * 1000.0);
    Ok(())
}
