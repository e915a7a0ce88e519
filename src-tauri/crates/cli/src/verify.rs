//! `verify`

use std::path::Path;
use std::sync::Arc;

use serde_json::{Value, json};
use soapstone_ceremony::book::{ContactId, Name, Placement};
use soapstone_ceremony::judge::{FindingOutcome, PasteOutcome, Phrase, Task};
use soapstone_ceremony::protocol::text::visible;
use soapstone_ceremony::protocol::{NumberError, VerdictName};
use soapstone_ceremony::{
    Check, Finding, Input, Installation, Late, NumberInput, OpenChat, Problem, catalogue,
};

use crate::arguments::Verify;
use crate::terminal::{describe, note, open_book, open_book_if_any, print};
use crate::{Status, remarks, signal};

pub async fn run(installation: &Arc<Installation>, options: &Verify) -> Result<Status, Problem> {
    if options.file.is_some() && options.number.number_file == options.file {
        return Err(NumberError::NumberBesideProof.into());
    }
    let contact = options.contact.as_deref().map(Name::new).transpose()?;
    let placement = placement(options)?;
    let (chat, checks) = match (&options.file, &options.number.chat) {
        (Some(file), _) => check_file(installation, options, file).await?,
        (None, aci) => {
            let aci = aci.as_deref().unwrap_or_default();
            let (chat, checks) =
                signal::check_chat(installation, aci, contact.as_ref(), &placement).await?;
            (Some(chat), checks)
        }
    };
    let late = if options.accept_late {
        Late::Accept
    } else {
        Late::Leave
    };
    // Reading a chat has brought the book's keys up to date already.
    if contact.is_some() && chat.is_none() {
        signal::follow_keys(installation)?;
    }
    let mut job = Job {
        installation,
        placement: &placement,
        late,
        findings: Vec::new(),
        notes: Vec::new(),
    };
    for check in &checks {
        job.judge_number(check)?;
        match (&contact, &chat) {
            (Some(name), _) => job.save(check, name)?,
            (None, Some(open)) => job.preview(check, installation.tied_contacts(&open.chat)?)?,
            (None, None) => job.preview(check, Vec::new())?,
        }
    }

    if contact.is_some() && chat.is_some() {
        installation.note_saved_in(&checks)?;
    }

    let findings = || checks.iter().flat_map(|check| &check.findings);
    if options.json {
        print(json!({"proofs": findings().map(to_json).collect::<Vec<_>>()}))?;
    } else {
        let judged = findings().zip(&job.findings);
        print(Vec::from_iter(judged.map(to_words)).join("\n\n"))?;
    }
    job.notes.iter().for_each(|line| note(line));
    let any = |verdict| findings().any(|finding| finding.name() == verdict);
    Ok(if any(VerdictName::Rejected) {
        Status::Rejected
    } else if any(VerdictName::Undecided) || (any(VerdictName::Late) && !options.accept_late) {
        Status::Undecided
    } else {
        Status::Done
    })
}

/// What is to be printed of the checks.
struct Job<'a> {
    installation: &'a Installation,
    placement: &'a Placement,
    late: Late,
    findings: Vec<FindingOutcome>,
    notes: Vec<String>,
}

impl Job<'_> {
    /// Scripts rely on a verdict for any number, so an objection to it stops nothing here.
    fn judge_number(&mut self, check: &Check) -> Result<(), Problem> {
        let input = NumberInput {
            number: check.number.clone(),
            screen_half: None,
        };
        let judged = self
            .installation
            .judge_number(&input, Task::Check, None, None)?;
        self.notes
            .extend(judged.outcome.remarks.iter().flat_map(remarks::lines));
        Ok(())
    }

    fn judge(&mut self, check: &Check, sender: Option<&Name>) -> Result<PasteOutcome, Problem> {
        let judged =
            self.installation
                .judge_paste(check, sender, Some(self.placement), self.late)?;
        let marks = judged
            .findings
            .iter()
            .flat_map(|it| &it.proved)
            .flat_map(|it| &it.marks);
        let asked = judged.question.iter().flat_map(|it| &it.lines);
        self.notes
            .extend(judged.outcome.remarks.iter().flat_map(remarks::lines));
        self.notes.extend(
            marks
                .flat_map(|mark| std::iter::once(&mark.phrase).chain(&mark.more))
                .chain(asked)
                .map(Phrase::text),
        );
        Ok(judged)
    }

    /// For a paste that is only checked, from the chat of these contacts.
    fn preview(&mut self, check: &Check, tied: Vec<(ContactId, Name)>) -> Result<(), Problem> {
        let mut findings = None;
        for (_, name) in &tied {
            let judged = self.judge(check, Some(name))?;
            let standing = judged.result.map(|mark| mark.phrase.text());
            let words = json!({"name": visible(name.as_str()), "standing": standing});
            self.notes
                .push(catalogue().say_with("cli-if-saved", &words));
            findings.get_or_insert(judged.findings);
        }
        let findings = match findings {
            Some(findings) => findings,
            None => self.judge(check, None)?.findings,
        };
        self.findings.extend(findings);
        Ok(())
    }

    fn save(&mut self, check: &Check, name: &Name) -> Result<(), Problem> {
        let installation = self.installation;
        open_book(installation)?;
        let judged = self.judge(check, Some(name))?;
        installation.save_in(check, name, self.placement, self.late)?;
        // A key that was brought by hand may not be the one that Signal has.
        if check.provenance.tie.is_none() {
            signal::follow_keys(installation)?;
        }
        let saved = installation.contact_named(name)?;
        let words = json!({"name": visible(saved.name.as_str())});
        self.notes.extend(
            judged
                .is_further_chat
                .then(|| catalogue().say_with("cli-further-chat", &words)),
        );
        let outcome = installation.judge_contact(&saved, &installation.watch()?)?;
        let page = remarks::on_contact(&outcome).into_iter();
        let news =
            Vec::from_iter(page.filter(|line| !self.notes.iter().any(|said| said == line.trim())));
        self.notes.extend(news);
        self.notes
            .push(remarks::standing(saved.name.as_str(), &outcome));
        self.findings.extend(judged.findings);
        Ok(())
    }
}

async fn check_file(
    installation: &Arc<Installation>,
    options: &Verify,
    file: &Path,
) -> Result<(Option<OpenChat>, Vec<Check>), Problem> {
    let (number, chat) = options.number.read(installation)?;
    let input = Input::from_file(file)?;
    let paste = input.paste()?;
    open_book_if_any(installation)?;
    installation.ensure_own_screen(&number)?;
    let mut check = installation.verify(number.number, paste).await?;
    if let Some(chat) = &chat {
        signal::remark_on(installation, Some(chat))?;
        check.provenance = chat.provenance();
    }
    Ok((chat, vec![check]))
}

fn placement(options: &Verify) -> Result<Placement, Problem> {
    Ok(match &options.replaces {
        Some(file) => Placement::Replaces {
            number: Input::from_file(file)?.stored_number(options.number.kind.kind)?,
        },
        None if options.new_chat => Placement::NewChat,
        None => Placement::Usual,
    })
}

fn to_json(finding: &Finding) -> Value {
    let identity = finding
        .verdict
        .as_ref()
        .ok()
        .map(|proven| proven.evidence().identity());
    json!({"verdict": finding.name(), "reason": finding.verdict.as_ref().err(), "identity": identity})
}

/// The first line is the verdict alone.
fn to_words((finding, judged): (&Finding, &FindingOutcome)) -> String {
    let verdict = catalogue().say_with("verdict", &json!({"verdict": finding.name()}));
    let title = judged
        .remark
        .title
        .iter()
        .map(Phrase::text)
        .filter(|title| *title != verdict);
    let title = title.map(|title| title.trim_start_matches(&format!("{verdict}: ")).to_owned());
    let account = judged
        .proved
        .iter()
        .map(|it| format!("{} {}", it.lead.text(), describe(&it.account)));
    let rest = title
        .chain(account)
        .chain(judged.remark.lines.iter().map(Phrase::text));
    let lines = Vec::from_iter(std::iter::once(verdict.clone()).chain(rest));
    lines.join("\n").replace('\n', "\n  ")
}
