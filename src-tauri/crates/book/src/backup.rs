//! A backup: JSON, encrypted with age under a passphrase, so that `age --decrypt` can read it too.

use std::io::{Read, Write};

use age::secrecy::SecretString;
use age::{DecryptError, Decryptor, Encryptor, scrypt};
use serde::{Deserialize, Serialize};
use soapstone_protocol::text::visible;
use soapstone_protocol::{Own, UnixTime};
use ts_rs::TS;
use unicode_normalization::UnicodeNormalization;
use zeroize::Zeroizing;

use crate::record::Record;
use crate::rules::released;
use crate::tables::{contacts, own_keys};
use crate::{Book, BookError, Event, OwnKeys, Step, halves, importing, on_all_cores, own, teams};

const VERSION: u32 = 3;
/// scrypt's cost, as a power of two. It takes 256 MiB to make a backup, and at most 1 GiB to open
/// any.
const WORK_FACTOR: u8 = 18;
const MAX_WORK_FACTOR: u8 = 20;
const MAX_HEADER_BYTES: usize = 512;

/// `Settings` is whatever else a second device needs.
#[derive(Serialize, Deserialize)]
pub struct Backup<Settings> {
    soapstone_backup: u32,
    contacts: Vec<Record>,
    own: Own,
    own_keys: OwnKeys,
    #[serde(default)]
    teams: teams::Teams,
    pub settings: Settings,
}

/// A backup whose evidence has been checked again. Only this can be restored.
pub struct Rechecked<Settings> {
    pub backup: Backup<Settings>,
    pub(crate) refused: Vec<Record>,
}

#[derive(Debug, PartialEq, Eq, Serialize, TS)]
pub struct Restored {
    /// Contacts that were added or added to.
    pub changed: usize,
    pub unchanged: usize,
    /// The names of contacts left out because their evidence does not hold.
    pub refused: Vec<String>,
}

impl<Settings: Serialize + serde::de::DeserializeOwned> Backup<Settings> {
    pub fn is_empty(&self) -> bool {
        self.contacts.is_empty()
    }

    pub fn seal(&self, passphrase: &str) -> Result<Vec<u8>, BookError> {
        if passphrase.is_empty() {
            return Err(BookError::EmptyPassphrase);
        }
        let mut recipient = scrypt::Recipient::new(secret(passphrase));
        recipient.set_work_factor(WORK_FACTOR);
        let encryptor = Encryptor::with_recipients([&recipient as _].into_iter())
            .expect("there is a recipient");
        let mut sealed = encryptor.wrap_output(Vec::new())?;
        sealed.write_all(&Zeroizing::new(serde_json::to_vec(self)?))?;
        Ok(sealed.finish()?)
    }

    pub fn unseal(file: &[u8], passphrase: &str) -> Result<Self, BookError> {
        // A passphrase's header is three short lines, and the age crate takes quadratic time over a
        // long one.
        if !file[..file.len().min(MAX_HEADER_BYTES)]
            .windows(4)
            .any(|bytes| bytes == b"\n---")
        {
            return Err(BookError::NotABackup);
        }
        let mut identity = scrypt::Identity::new(secret(passphrase));
        identity.set_max_work_factor(MAX_WORK_FACTOR);
        let decryptor = Decryptor::new_buffered(file).map_err(|_| BookError::NotABackup)?;
        let mut plain =
            decryptor
                .decrypt([&identity as _].into_iter())
                .map_err(|error| match error {
                    DecryptError::DecryptionFailed => BookError::WrongBackupPassphrase,
                    DecryptError::NoMatchingKeys | DecryptError::ExcessiveWork { .. } => {
                        BookError::NotABackup
                    }
                    _ => BookError::BackupDamaged,
                })?;
        let mut json = Zeroizing::new(Vec::with_capacity(file.len()));
        plain
            .read_to_end(&mut json)
            .map_err(|_| BookError::BackupDamaged)?;
        Self::from_json(&json)
    }

    pub fn from_json(json: &[u8]) -> Result<Self, BookError> {
        #[derive(Deserialize)]
        struct Head {
            soapstone_backup: u32,
        }
        if serde_json::from_slice::<Head>(json)
            .map_err(|_| BookError::NotABackup)?
            .soapstone_backup
            > VERSION
        {
            return Err(BookError::BackupNewer);
        }
        let mut backup: Self =
            serde_json::from_slice(json).map_err(|_| BookError::BackupDamaged)?;
        if backup.soapstone_backup < 2 {
            for record in &mut backup.contacts {
                record.history =
                    released::upgrade(record.history.steps().to_vec(), &backup.own_keys);
            }
        }
        backup.soapstone_backup = VERSION;
        Ok(backup)
    }

    /// Leaves out the whole of any contact with bad evidence: without their first proof, a later
    /// impostor's would take its place. This is slow, and needs no book.
    pub fn recheck(mut self) -> Rechecked<Settings> {
        let holds = |step: &Step| match step.event() {
            Some(Event::Received { number, evidence }) => evidence
                .iter()
                .all(|evidence| evidence.recheck(number).is_ok()),
            _ => true,
        };
        let verdicts = on_all_cores(&self.contacts, |record| {
            record.history.steps().iter().all(holds)
        });
        let (sound, unsound): (Vec<_>, Vec<_>) = self
            .contacts
            .into_iter()
            .zip(verdicts)
            .partition(|(_, holds)| *holds);
        self.contacts = sound.into_iter().map(|(record, _)| record).collect();
        Rechecked {
            backup: self,
            refused: unsound.into_iter().map(|(record, _)| record).collect(),
        }
    }
}

fn secret(passphrase: &str) -> SecretString {
    passphrase.nfc().collect::<String>().into()
}

impl Book {
    pub fn backup<Settings>(&self, settings: Settings) -> Result<Backup<Settings>, BookError> {
        self.read(|db| {
            let contacts = contacts::ids(db)?
                .into_iter()
                .map(|id| Record::read(db, id))
                .collect::<Result<_, _>>()?;
            Ok(Backup {
                soapstone_backup: VERSION,
                contacts,
                own: own::load(db)?,
                own_keys: own_keys::load(db)?,
                teams: teams::load(db)?,
                settings,
            })
        })
    }

    /// Merges all of the backup in, or none of it. Nothing in the book is removed.
    pub fn restore<Settings>(
        &mut self,
        rechecked: &Rechecked<Settings>,
        now: UnixTime,
    ) -> Result<Restored, BookError> {
        let backup = &rechecked.backup;
        self.write(|db| {
            own::store(db, &backup.own)?;
            teams::absorb(db, &backup.teams)?;
            let before = own_keys::load(db)?;
            let mut keys = before.clone();
            keys.absorb(&backup.own_keys);
            halves::store(db, &keys)?;
            let changed = importing::import(db, &backup.contacts, &rechecked.refused, now)?;
            halves::disown(db, &mut keys, &before)?;
            halves::disown(db, &mut keys, &backup.own_keys)?;
            halves::store(db, &keys)?;
            halves::learn(db, now)?;
            let refused = rechecked
                .refused
                .iter()
                .map(|record| visible(record.name.as_str()))
                .collect();
            Ok(Restored {
                changed,
                unchanged: backup.contacts.len() - changed,
                refused,
            })
        })
    }
}
