//! `team`

use serde_json::{Value, json};
use soapstone_ceremony::book::{AddressBook, Name};
use soapstone_ceremony::judge::on_team;
use soapstone_ceremony::protocol::text::visible;
use soapstone_ceremony::{Failure, Installation, Problem, Team, TeamPlan, catalogue, read_file};

use crate::arguments::Team as Command;
use crate::terminal::{note, open_book, open_book_if_any, print, print_rows};
use crate::{Status, remarks};

pub async fn run(installation: &Installation, command: &Command) -> Result<Status, Failure> {
    match command {
        Command::Export { file, name, people } => {
            let read = |path| Ok::<_, Problem>(AddressBook::parse(&read_file(path)?)?);
            let people = people.as_deref().map(read).transpose()?;
            let team = installation.export_team(file, Name::new(name)?, people.as_ref())?;
            remarks::tell(&on_team(&team));
            if let Some(count) = people.map(|it| it.left_out.len()).filter(|&it| it > 0) {
                note(&catalogue().say_with("addresses-left-out", &json!({"count": count})));
            }
            note(&catalogue().say("team-give-code"));
            if file.as_os_str() == "-" {
                note(&team.code());
                return Ok(Status::Done);
            }
            Ok(print(team.code())?)
        }
        Command::Join { file, agree } => {
            let team = Team::read(file)?;
            open_book_if_any(installation)?;
            let plan = installation.plan_joining(team)?;
            describe(installation, &plan)?;
            if !agree {
                return Err(Failure::TeamNotAgreed);
            }
            open_book(installation)?;
            installation.carry_out(&plan).await?;
            Ok(print(plan.team().code())?)
        }
        Command::Leave { name } => {
            open_book_if_any(installation)?;
            let plan = installation.plan_leaving(&Name::new(name)?)?;
            describe(installation, &plan)?;
            installation.carry_out(&plan).await?;
            Ok(print(catalogue().say("saved"))?)
        }
        Command::List => {
            open_book_if_any(installation)?;
            let line = |it: &Team| format!("{}  {}", it.code(), visible(it.name.as_str()));
            Ok(print_rows(
                &installation.teams()?,
                false,
                |_| Value::Null,
                line,
                "team-none",
            )?)
        }
    }
}

fn describe(installation: &Installation, plan: &TeamPlan) -> Result<(), Problem> {
    let outcome = installation.judge_team(plan)?;
    note(&outcome.title.text());
    remarks::tell(&outcome.remarks);
    if let Some(code) = outcome.code {
        note(&format!("{}\n  {code}", catalogue().say("team-compare")));
    }
    Ok(())
}
