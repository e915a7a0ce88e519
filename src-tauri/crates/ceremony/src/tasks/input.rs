//! The one place where users' files are read.

use std::io::Read;
use std::path::Path;

use soapstone_protocol::{
    BOOK_COPY_MARK, Half, Kind, MAX_PASTE_BYTES, Number, NumberError, PasteError, find_proofs,
    is_old_signal_code, read_number, read_signal_code, text,
};

use crate::{Installation, Picture, PictureError, Problem, TaskError};

pub(crate) const MAX_FILE_MEBIBYTES: usize = 256;

/// What the user pasted, dropped or opened.
pub struct Input {
    /// For a picture, the text in its QR codes.
    pub text: String,
    pub(crate) signal_codes: Vec<NumberInput>,
    is_picture: bool,
    has_old_code: bool,
}

/// A number from the user's own messenger.
#[derive(Clone)]
pub struct NumberInput {
    pub number: Number,
    /// The half of whoever's screen it was read from.
    pub screen_half: Option<Half>,
}

impl Input {
    pub fn from_text(text: String) -> Self {
        Self {
            text,
            signal_codes: Vec::new(),
            is_picture: false,
            has_old_code: false,
        }
    }

    pub fn from_picture(picture: Picture) -> Result<Self, Problem> {
        let mut input = Self {
            is_picture: true,
            ..Self::from_text(String::new())
        };
        for payload in picture.codes()? {
            input.has_old_code |= is_old_signal_code(&payload);
            let Some((number, half)) = read_signal_code(&payload) else {
                input.text += &format!("{}\n", String::from_utf8_lossy(&payload));
                continue;
            };
            match input
                .signal_codes
                .iter_mut()
                .find(|code| code.number == number)
            {
                // Both people's screens are in the picture.
                Some(twin) => twin.screen_half = None,
                None => input.signal_codes.push(NumberInput {
                    number,
                    screen_half: Some(half),
                }),
            }
        }
        Ok(input)
    }

    pub fn from_bytes(file: &[u8]) -> Result<Self, Problem> {
        match Picture::decode(file) {
            Some(picture) => Self::from_picture(picture?),
            // No encoding takes more than four bytes to the limit's one.
            None if file.len() > 4 * (MAX_PASTE_BYTES + 1) => Err(PasteError::PasteTooLarge.into()),
            None => Ok(Self::from_text(text::decode(file))),
        }
    }

    pub fn from_file(path: &Path) -> Result<Self, Problem> {
        Self::from_bytes(&read_file(path)?)
    }

    pub fn number(&self, kind: Kind) -> Result<NumberInput, Problem> {
        match (read_number(kind, &self.text), &self.signal_codes[..]) {
            (Err(error @ NumberError::NumberBesideProof), _) => Err(error.into()),
            (Err(_), [code]) if kind == Kind::Signal => Ok(code.clone()),
            (_, [_, ..]) if kind == Kind::Signal => Err(PictureError::TwoCodes.into()),
            // Of the other kinds, only keys are shown as QR codes that hold their text.
            (Ok(number), _) if !self.is_picture || kind == Kind::Key => Ok(NumberInput {
                number,
                screen_half: None,
            }),
            (Err(error @ NumberError::TwoNumbers), _) => Err(error.into()),
            (Err(error), _) if !self.is_picture => Err(self.or_placeholder(error.into())),
            _ if self.has_old_code => Err(PictureError::OldSignalCode.into()),
            _ => Err(PictureError::OtherCode.into()),
        }
    }

    /// A number that only names a chat in the book, and so may be one that was copied from there.
    pub fn stored_number(&self, kind: Kind) -> Result<Number, Problem> {
        let unmarked = Self {
            text: self.text.replace(BOOK_COPY_MARK, ""),
            signal_codes: self.signal_codes.clone(),
            ..*self
        };
        Ok(unmarked.number(kind)?.number)
    }

    /// The text to look for proofs in.
    pub fn paste(&self) -> Result<&str, Problem> {
        find_proofs(&self.text)
            .map(|_| self.text.as_str())
            .map_err(|error| self.or_placeholder(error.into()))
    }

    /// Until a message request is accepted, Signal's "Copy text" gives those words in place of the
    /// message.
    fn or_placeholder(&self, problem: Problem) -> Problem {
        let is_placeholder =
            |words: &&str| self.text.len() < 100 && self.text.to_lowercase().contains(words);
        if [
            "message request",
            "nachrichtenanfrage",
            "unterhaltungsanfrage",
        ]
        .iter()
        .any(is_placeholder)
        {
            return TaskError::MessageRequest.into();
        }
        problem
    }
}

impl Installation {
    /// Rule 1: a screenshot that a contact sent shows their screen, and its number is their word
    /// only.
    pub fn ensure_own_screen(&self, input: &NumberInput) -> Result<(), Problem> {
        let Some(seen) = &input.screen_half else {
            return Ok(());
        };
        match self.ask_book(|book| book.own_keys())?.split(&input.number) {
            Some((own, _)) if own != *seen => Err(TaskError::ContactsScreen.into()),
            _ => Ok(()),
        }
    }
}

/// A whole file, or standard input for `-`.
pub fn read_file(path: &Path) -> Result<Vec<u8>, Problem> {
    read_at_most(path, MAX_FILE_MEBIBYTES)
}

pub(crate) fn read_at_most(path: &Path, mebibytes: usize) -> Result<Vec<u8>, Problem> {
    let limit = mebibytes << 20;
    let unreadable = |error| TaskError::unreadable(path, &error);
    let too_large = || TaskError::FileTooLarge {
        path: path.display().to_string(),
        mebibytes,
    };
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        let file = std::fs::File::open(path).map_err(unreadable)?;
        if file.metadata().map_err(unreadable)?.len() > limit as u64 {
            return Err(too_large().into());
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source
        .take(limit as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    if bytes.len() > limit {
        Err(too_large().into())
    } else {
        Ok(bytes)
    }
}
