//! Teams in the window. It agrees only to the plan that it was last shown.

use std::path::Path;

use serde::Serialize;
use soapstone_book::Name;
use ts_rs::TS;

use super::WindowState;
use crate::judge::{Judged, TeamOutcome, on_team};
use crate::views::NameView;
use crate::{Failure, Problem, TaskError, Team, TeamPlan, lock};

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct TeamView {
    pub name: NameView,
    pub code: String,
}

impl WindowState {
    pub fn teams(&self) -> Result<Vec<Judged<TeamView>>, Problem> {
        let view = |team: &Team| {
            let facts = TeamView {
                name: team.name.as_str().into(),
                code: team.code(),
            };
            Judged::new(facts, on_team(team))
        };
        Ok(self.installation.teams()?.iter().map(view).collect())
    }

    fn show_plan(&self, plan: TeamPlan) -> Result<TeamOutcome, Failure> {
        let outcome = self.installation.judge_team(&plan)?;
        *lock(&self.team_plan) = Some(plan);
        Ok(outcome)
    }

    pub fn open_team_file(&self, path: &Path) -> Result<TeamOutcome, Failure> {
        self.show_plan(self.installation.plan_joining(Team::read(path)?)?)
    }

    /// With the people of the address book that is being previewed, if one is. Whoever makes the file
    /// is then offered to join, like everyone else.
    pub fn make_team_file(&self, path: &Path, name: Name) -> Result<TeamOutcome, Failure> {
        let tasks = &self.installation;
        let team = tasks.export_team(path, name, lock(&self.addresses).as_ref())?;
        self.show_plan(tasks.plan_joining(team)?)
    }

    pub fn plan_leaving(&self, name: &str) -> Result<TeamOutcome, Failure> {
        self.show_plan(self.installation.plan_leaving(&Name::new(name)?)?)
    }

    pub async fn agree_to_team(&self) -> Result<(), Failure> {
        let tasks = &self.installation;
        let shown = lock(&self.team_plan)
            .clone()
            .ok_or(TaskError::CheckOutdated)?;
        let present = match shown.is_leaving {
            true => tasks.plan_leaving(&shown.team().name)?,
            false => tasks.plan_joining(shown.team().clone())?,
        };
        if present != shown {
            return Err(TaskError::CheckOutdated.into());
        }
        tasks.carry_out(&shown).await
    }
}
