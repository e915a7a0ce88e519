//! Looking contacts up in the index.

use rusqlite::OptionalExtension;
use serde_json::json;
use soapstone_protocol::{Account, Evidence, Issuer, UnixTime};

use crate::shape::fold;
use crate::tables::contacts;
use crate::{Book, BookError, ContactId, Name, Standing};

const MAX_SEARCH_TERMS: usize = 8;

pub struct Summary {
    pub id: ContactId,
    pub name: String,
    pub standing: Standing,
    /// How many known accounts the standing rests on.
    pub accounts: u32,
}

impl Book {
    /// Contacts in name order whose name, accounts or numbers hold every word of the query. One with an
    /// alarm is not listed as confirmed.
    pub fn search(
        &self,
        query: &str,
        standing: Option<Standing>,
        limit: u32,
    ) -> Result<Vec<Summary>, BookError> {
        let query = fold(query);
        let is_number = query
            .chars()
            .all(|c| c.is_ascii_digit() || c.is_whitespace());
        let query = if is_number {
            query.split_whitespace().collect()
        } else {
            query
        };
        let words = Vec::from_iter(query.split_whitespace().take(MAX_SEARCH_TERMS));
        // The words are looked for here, as SQLite's `instr` goes byte by byte.
        let mut select = self.db.prepare_cached(
            r#"SELECT search, contact FROM summaries WHERE ?1 IS NULL
                OR standing = ?1 AND (?1 != '"confirmed"' OR contact NOT IN (SELECT contact FROM alarms))
            ORDER BY name_key"#,
        )?;
        let mut rows = select.query([standing.map(|standing| json!(standing).to_string())])?;
        let mut found = Vec::new();
        while found.len() < limit as usize
            && let Some(row) = rows.next()?
        {
            let text = row.get_ref(0)?.as_str().unwrap_or_default();
            if words.iter().all(|word| text.contains(word)) {
                found.push(self.summary(row.get(1)?)?);
            }
        }
        Ok(found)
    }

    pub fn summary(&self, id: ContactId) -> Result<Summary, BookError> {
        let mut select = self
            .db
            .prepare_cached("SELECT name, standing, accounts FROM summaries WHERE contact = ?")?;
        let (name, standing, accounts): (_, String, _) =
            select.query_row([id], |row| row.try_into())?;
        Ok(Summary {
            id,
            name,
            standing: serde_json::from_str(&standing)?,
            accounts,
        })
    }

    /// [`crate::Assessment::rests_on_mail`], quickly enough for each row of a list. A broker's
    /// subject is an address, so most contacts need not be loaded.
    pub fn rests_on_mail(&self, id: ContactId) -> Result<bool, BookError> {
        let mut select = self
            .db
            .prepare_cached("SELECT 1 FROM sightings WHERE contact = ? AND instr(subject, '@')")?;
        Ok(select.exists([id])? && self.contact(id)?.assessment.rests_on_mail())
    }

    pub fn has_proofs(&self) -> Result<bool, BookError> {
        Ok(self
            .db
            .prepare_cached("SELECT 1 FROM sightings")?
            .exists([])?)
    }

    /// Every contact in whose chat the account was proved.
    pub fn contacts_with(&self, account: &Account) -> Result<Vec<Name>, BookError> {
        let mut select = self.db.prepare_cached(
            "SELECT DISTINCT contact FROM sightings WHERE issuer = ? AND subject = ? LIMIT 8",
        )?;
        select
            .query_and_then([&account.issuer, &account.subject], |row| {
                contacts::name(&self.db, row.get(0)?)
            })?
            .collect()
    }

    /// The contacts who are known by an account at this issuer, by name.
    pub fn known_at(&self, issuer: &Issuer) -> Result<Vec<Name>, BookError> {
        // Microsoft's issuer is a template, which each tenant's accounts fill in.
        let start = issuer.as_str().split('{').next().unwrap_or_default();
        let mut select = self.db.prepare(
            "SELECT id FROM contacts WHERE id IN (SELECT contact FROM sightings WHERE instr(issuer, ?) = 1)
            ORDER BY name_key",
        )?;
        let mut names = Vec::new();
        for id in select.query_map([start], |row| row.get(0))? {
            let contact = self.contact(id?)?;
            let is_there = |it: &Account| it.issuer == start || start != issuer.as_str();
            let mut accounts = contact.assessment.known.iter();
            if accounts.any(|it| it.issuer.starts_with(start) && is_there(it)) {
                names.push(contact.name);
            }
        }
        Ok(names)
    }

    /// When this very sign-in was first saved, if it has been.
    pub fn first_seen(&self, evidence: &Evidence) -> Result<Option<UnixTime>, BookError> {
        let account = evidence.identity().account;
        let mut select = self.db.prepare_cached(
            "SELECT at FROM sightings WHERE issuer = ? AND subject = ? AND sign_in = ? ORDER BY at",
        )?;
        Ok(select
            .query_row(
                (
                    account.issuer,
                    account.subject,
                    evidence.proof().sign_in_id(),
                ),
                |row| row.get(0),
            )
            .optional()?)
    }
}
