//! The database's key: plain in Signal's settings, or wrapped by Electron's safeStorage.

use std::num::NonZeroU32;

use aes::cipher::block_padding::Pkcs7;
use aes::cipher::{BlockModeDecrypt, KeyIvInit};
use ring::{aead, pbkdf2};
use serde::Deserialize;
use zeroize::Zeroizing;

use super::secret;
use crate::{Profile, Prompt, SignalError};

/// 64 hex digits.
pub type DatabaseKey = Zeroizing<String>;

/// The key, in memory that is not swapped out where the system allows that.
pub struct Held {
    pub key: DatabaseKey,
    _lock: Option<region::LockGuard>,
}

impl Held {
    pub fn new(key: DatabaseKey) -> Self {
        let _lock = region::lock(key.as_ptr(), key.len()).ok();
        Self { key, _lock }
    }
}

/// All that it takes to arrive at the key, with no further help from the system.
pub enum Stored {
    Plain(Zeroizing<String>),
    Wrapped {
        wrapped: Vec<u8>,
        wrapping: Wrapping,
        secrets: secret::Secrets,
    },
}

#[derive(Clone, Copy)]
pub enum Wrapping {
    Linux,
    MacOs,
    Windows,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Settings {
    key: Option<Zeroizing<String>>,
    encrypted_key: Option<String>,
    safe_storage_backend: Option<String>,
}

impl Stored {
    pub fn find(profile: &Profile, prompt: Prompt) -> Result<Self, SignalError> {
        let file = std::fs::read(profile.settings()).map(Zeroizing::new);
        let file = file.map_err(|error| SignalError::SignalUnreadable {
            cause: error.kind().to_string(),
        })?;
        let settings: Settings =
            serde_json::from_slice(&file).map_err(|_| SignalError::unfamiliar("config.json"))?;
        // Where there are both, Signal goes by the plain one.
        if let Some(key) = settings.key {
            return Ok(Self::Plain(key));
        }
        let wrapped = settings
            .encrypted_key
            .ok_or(SignalError::unfamiliar("config.json"))?;
        let wrapping = match std::env::consts::OS {
            "macos" => Wrapping::MacOs,
            "windows" => Wrapping::Windows,
            _ => Wrapping::Linux,
        };
        let wrapped = hex::decode(wrapped)
            .ok()
            .filter(|wrapped| wrapped.starts_with(wrapping.mark()));
        let wrapped = wrapped.ok_or(SignalError::unfamiliar("encryptedKey"))?;
        let fits = |secret: &[u8]| {
            wrapping
                .open(&wrapped, secret)
                .is_some_and(|it| is_key(&it))
        };
        let backend = settings.safe_storage_backend.as_deref();
        Ok(Self::Wrapped {
            secrets: secret::fetch(profile, backend, prompt, &fits)?,
            wrapped,
            wrapping,
        })
    }

    pub fn unwrap(self) -> Result<DatabaseKey, SignalError> {
        match self {
            Self::Plain(key) => Some(key)
                .filter(is_key)
                .ok_or(SignalError::unfamiliar("key")),
            Self::Wrapped {
                wrapped,
                wrapping,
                secrets,
            } => {
                let mut opened = secrets
                    .iter()
                    .filter_map(|secret| wrapping.open(&wrapped, secret));
                opened.find(is_key).ok_or(SignalError::SignalKeyChanged)
            }
        }
    }
}

fn is_key(text: &DatabaseKey) -> bool {
    text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

impl Wrapping {
    fn mark(self) -> &'static [u8] {
        match self {
            Self::Linux => b"v11",
            Self::MacOs | Self::Windows => b"v10",
        }
    }

    fn open(self, wrapped: &[u8], secret: &[u8]) -> Option<DatabaseKey> {
        let sealed = wrapped.strip_prefix(self.mark())?;
        let plain = match self {
            Self::Linux => open_cbc(sealed, secret, 1),
            Self::MacOs => open_cbc(sealed, secret, 1003),
            Self::Windows => open_gcm(sealed, secret),
        };
        Some(Zeroizing::new(str::from_utf8(&plain?).ok()?.to_owned()))
    }
}

fn open_cbc(sealed: &[u8], secret: &[u8], rounds: u32) -> Option<Zeroizing<Vec<u8>>> {
    let mut key = Zeroizing::new([0; 16]);
    pbkdf2::derive(
        pbkdf2::PBKDF2_HMAC_SHA1,
        NonZeroU32::new(rounds)?,
        b"saltysalt",
        secret,
        &mut *key,
    );
    let cipher = cbc::Decryptor::<aes::Aes128>::new_from_slices(&*key, &[b' '; 16]).ok()?;
    cipher
        .decrypt_padded_vec::<Pkcs7>(sealed)
        .ok()
        .map(Zeroizing::new)
}

fn open_gcm(sealed: &[u8], key: &[u8]) -> Option<Zeroizing<Vec<u8>>> {
    let (nonce, sealed) = sealed.split_first_chunk()?;
    let cipher = aead::LessSafeKey::new(aead::UnboundKey::new(&aead::AES_256_GCM, key).ok()?);
    let mut buffer = Zeroizing::new(sealed.to_vec());
    let plain = cipher.open_in_place(
        aead::Nonce::assume_unique_for_key(*nonce),
        aead::Aad::empty(),
        &mut buffer,
    );
    Some(Zeroizing::new(plain.ok()?.to_vec()))
}

/// The wrapped values were made with Node's `crypto`.
#[test]
fn each_systems_wrapping_opens_with_its_secret_alone() {
    let secret = b"a sample secret of 32 characters";
    for (wrapping, wrapped) in [
        (
            Wrapping::Linux,
            "763131806951f10358485e83a9191e544d978ac1f08e1a78c19c5cbaba2e458b0152e0463ca274c8\
             23264775d3296e5fc970abe73d48328d66d0cf00bad347c3a40fcc430ef07c731e46947624ba5228\
             a2bcf4",
        ),
        (
            Wrapping::MacOs,
            "76313018125821eec80d95d69f1155bf28a96ed5533a51062fb4f70cebd72e492de23cf8e96e36fc\
             a22e304c005b16111512018a587eeffd2af7591ee4bbf53b13d269f87eaf83ccc1c6ce9e1919a38e\
             3d32ae",
        ),
        (
            Wrapping::Windows,
            "7631300101010101010101010101016b978b6b2705573f06bc4a14002923772caf2bda72ad5d7fd7\
             ddf14ae9d1d90e027ebb06597bd5e8ba11bd8c90cebe5df2c38d9a8d7b4309ad612cc5dbfadfef54\
             8303003a2d009aa35276f21a2318d5",
        ),
    ] {
        let open = |secrets: &[&[u8]]| {
            let secrets = secrets
                .iter()
                .map(|secret| secret.to_vec().into())
                .collect();
            Stored::Wrapped {
                wrapped: hex::decode(wrapped).unwrap(),
                wrapping,
                secrets,
            }
            .unwrap()
        };
        assert_eq!(*open(&[b"another", secret]).unwrap(), "ab".repeat(32));
        assert_eq!(open(&[&[7; 32]]).err(), Some(SignalError::SignalKeyChanged));
    }
}
