//! Starts the reader process, and asks it.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use crate::reading::{Answer, Request};
use crate::{Chat, KeyRecord, Profile, Prompt, Scope, SignalError, Snapshot, reader};

/// Keeps one reader for as long as Signal runs, because some keyrings ask the user about every new
/// process. Dropping it ends the reader.
#[derive(Default)]
pub struct Connection {
    reader: Option<Reader>,
    reads_groups: bool,
}

struct Reader {
    folder: PathBuf,
    process: Child,
}

fn request(profile: &Profile, scope: Scope, prompt: Prompt) -> Request {
    Request {
        folder: profile.folder.clone(),
        prompt,
        scope,
        keys_digest: None,
        again: Vec::new(),
        notices_of: Vec::new(),
        reads_groups: false,
    }
}

impl Connection {
    /// Whether readings cover groups, and the proofs for all chats that are posted there.
    pub fn read_groups(&mut self, is_agreed: bool) {
        self.reads_groups = is_agreed;
    }

    /// Reads every chat, and the messages in `scope`.
    pub fn read(
        &mut self,
        profile: &Profile,
        scope: Scope,
        prompt: Prompt,
    ) -> Result<Snapshot, SignalError> {
        let answer = self.ask(profile, request(profile, scope, prompt))?;
        Ok(Snapshot::of(answer, None))
    }

    /// Reads only what may have changed since `earlier`. Its messages from before `since_ms` are
    /// let go.
    pub fn read_on(
        &mut self,
        profile: &Profile,
        earlier: &Snapshot,
        since_ms: i64,
        prompt: Prompt,
    ) -> Result<Snapshot, SignalError> {
        let recent = earlier
            .messages
            .iter()
            .filter(|it| it.received_ms > since_ms);
        let counter = earlier.counter;
        let request = Request {
            keys_digest: Some(earlier.keys_digest.clone()),
            again: recent.map(|message| message.id.clone()).collect(),
            ..request(profile, Scope::After { counter }, prompt)
        };
        Ok(Snapshot::of(self.ask(profile, request)?, Some(earlier)))
    }

    /// One for each of these chats of the snapshot.
    pub fn key_records(
        &mut self,
        profile: &Profile,
        snapshot: &Snapshot,
        chats: &[&Chat],
    ) -> Result<Vec<KeyRecord>, SignalError> {
        if chats.is_empty() {
            return Ok(Vec::new());
        }
        let request = Request {
            keys_digest: Some(snapshot.keys_digest.clone()),
            notices_of: Vec::from_iter(chats.iter().map(|chat| chat.identity.aci.clone())),
            ..request(profile, Scope::NoMessages, Prompt::Never)
        };
        let notices = self.ask(profile, request)?.notices;
        Ok(Vec::from_iter(
            chats.iter().map(|chat| snapshot.key_record(chat, &notices)),
        ))
    }

    fn ask(&mut self, profile: &Profile, request: Request) -> Result<Answer, SignalError> {
        let request = Request {
            reads_groups: self.reads_groups,
            ..request
        };
        let kept = self.reader.take().filter(|it| it.folder == profile.folder);
        profile.ensure_exists()?;
        let mut line = serde_json::to_vec(&request).map_err(|_| SignalError::SignalReaderFailed)?;
        line.push(b'\n');
        let programs = reader_programs().into_iter();
        let started = programs.filter_map(|program| Reader::start(&program, profile));
        for mut reader in kept.into_iter().chain(started) {
            if let Some(answer) = reader.ask(&line) {
                self.reader = reader::stays_after(&answer).then_some(reader);
                return answer;
            }
        }
        Err(SignalError::SignalReaderFailed)
    }
}

/// Either program can be the reader. The command line is tried first, as it starts without loading
/// a web engine.
fn reader_programs() -> Vec<PathBuf> {
    let Ok(this) = std::env::current_exe() else {
        return Vec::new();
    };
    let command_line =
        this.with_file_name(format!("soapstone-cli{}", std::env::consts::EXE_SUFFIX));
    // That path still leads to this program after an upgrade has replaced its file.
    let itself = if cfg!(target_os = "linux") {
        "/proc/self/exe".into()
    } else {
        this
    };
    vec![command_line, itself]
}

impl Reader {
    fn start(program: &Path, profile: &Profile) -> Option<Self> {
        let mut command = Command::new(program);
        command
            .arg(reader::ARGUMENT)
            .env_remove("SOAPSTONE_PASSPHRASE")
            .env_remove("SOAPSTONE_BACKUP_PASSPHRASE");
        #[cfg(windows)]
        {
            const CREATE_NO_WINDOW: u32 = 0x0800_0000;
            std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
        }
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        Some(Self {
            process: command.stderr(Stdio::null()).spawn().ok()?,
            folder: profile.folder.clone(),
        })
    }

    /// `None` if the program has ended, or is of a version that does not know the request.
    fn ask(&mut self, request: &[u8]) -> Option<Result<Answer, SignalError>> {
        self.process.stdin.as_mut()?.write_all(request).ok()?;
        let mut line = Vec::new();
        let mut output = BufReader::with_capacity(1 << 16, self.process.stdout.as_mut()?);
        output.read_until(b'\n', &mut line).ok()?;
        serde_json::from_slice(&line).ok()
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        // It ends when its input does, and wipes the key first.
        drop((self.process.stdin.take(), self.process.stdout.take()));
        drop(self.process.wait());
    }
}
