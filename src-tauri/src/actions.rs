//! The commands that need the desktop as well: a file dialog, the clipboard or the window itself.

use std::path::Path;

use soapstone_ceremony::book::{Name, Restored};
use soapstone_ceremony::judge::{Judged, TeamOutcome};
use soapstone_ceremony::protocol::{Kind, Number};
use soapstone_ceremony::window::{AddressPreview, Comparison, Pasted, WindowState};
use soapstone_ceremony::{Failure, Installation, PracticeView, Problem, WatchOptions, qr_sheet};
use soapstone_desktop::background;
use zeroize::Zeroizing;

use crate::file_dialog::{self, FileType};
use crate::shell::Shell;
use crate::sources::Source;
use crate::window;

pub async fn open_book(shell: &Shell, passphrase: Option<String>) -> Result<(), Problem> {
    let passphrase = passphrase.map(Zeroizing::new);
    shell
        .app
        .open_book(passphrase.as_deref().map(String::as_str))
        .await?;
    if shell.app.state().stays_on_top() == Ok(true) {
        window::stay_on_top(&shell.handle, true);
    }
    Ok(())
}

pub fn stay_on_top(shell: &Shell, on_top: bool) -> Result<(), Problem> {
    shell.app.state().set_stays_on_top(on_top)?;
    window::stay_on_top(&shell.handle, on_top);
    Ok(())
}

pub fn read(
    shell: &Shell,
    source: Source,
    kind: Kind,
    earlier: Option<&str>,
) -> Result<Option<Pasted>, Problem> {
    let state = shell.app.state();
    let Some(input) = source.read(shell)? else {
        return Ok(None);
    };
    state.read(&input, kind, earlier).map(Some)
}

pub fn copy_number(shell: &Shell, number: &Number) -> Result<(), Problem> {
    shell
        .clipboard
        .set_text(&WindowState::number_for_comparing(number))
}

pub fn compare(shell: &Shell, stored: &Number) -> Result<Judged<Comparison>, Problem> {
    shell
        .app
        .state()
        .judge_comparison(stored, &shell.clipboard.input()?)
}

pub fn send_in_practice(shell: &Shell) -> Result<PracticeView, Problem> {
    shell.app.send_in_practice(&shell.clipboard.text()?)
}

pub fn save_qr_codes(shell: &Shell, text: &str) -> Result<bool, Problem> {
    let sheet = qr_sheet(text)?;
    save_as(shell, FileType::QrCode, |installation, path| {
        installation.write_file(path, &sheet)
    })
}

pub fn export_backup(shell: &Shell, passphrase: Zeroizing<String>) -> Result<bool, Problem> {
    save_as(shell, FileType::Backup, |installation, path| {
        installation.export_backup(path, &passphrase)
    })
}

pub fn export_csv(shell: &Shell) -> Result<bool, Problem> {
    save_as(shell, FileType::Spreadsheet, Installation::export_csv)
}

pub fn import_backup(
    shell: &Shell,
    passphrase: Zeroizing<String>,
) -> Result<Option<Restored>, Problem> {
    open_as(shell, FileType::Backup, |installation, path| {
        installation.import_backup(path, &passphrase)
    })
}

pub fn preview_addresses(shell: &Shell) -> Result<Option<AddressPreview>, Problem> {
    open_as(shell, FileType::AddressBook, |_, path| {
        shell.app.state().preview_addresses(path)
    })
}

pub fn open_team_file(shell: &Shell) -> Result<Option<TeamOutcome>, Failure> {
    let path = file_dialog::open(shell, FileType::Team);
    path.map(|path| shell.app.state().open_team_file(&path))
        .transpose()
}

pub fn make_team_file(shell: &Shell, name: &str) -> Result<Option<TeamOutcome>, Failure> {
    let name = Name::new(name)?;
    let path = file_dialog::save(shell, FileType::Team);
    path.map(|path| shell.app.state().make_team_file(&path, name))
        .transpose()
}

/// The profiles to choose from, after the user has pointed to a folder.
pub fn pick_signal_profile(shell: &Shell) -> Result<Vec<String>, Problem> {
    shell
        .app
        .state()
        .signal_profiles(file_dialog::open_folder(shell).as_deref())
}

pub fn set_watch_options(shell: &Shell, options: WatchOptions) -> Result<(), Problem> {
    let state = shell.app.state();
    // Practice mode must not touch the real start at login.
    state.installation.vault()?;
    background::start_at_login(options.starts_at_login)?;
    state.installation.set_watch_options(options)
}

pub fn unlink(shell: &Shell) -> Result<(), Problem> {
    let state = shell.app.state();
    let status = state.installation.link_status()?;
    state.installation.unlink_signal()?;
    if status.is_some_and(|status| status.options.starts_at_login) {
        background::start_at_login(false)?;
    }
    Ok(())
}

/// False if the user chooses no file.
fn save_as(
    shell: &Shell,
    file_type: FileType,
    write: impl FnOnce(&Installation, &Path) -> Result<(), Problem>,
) -> Result<bool, Problem> {
    let state = shell.app.state();
    let Some(path) = file_dialog::save(shell, file_type) else {
        return Ok(false);
    };
    write(&state.installation, &path).map(|()| true)
}

/// `None` if the user chooses no file.
fn open_as<T>(
    shell: &Shell,
    file_type: FileType,
    read: impl FnOnce(&Installation, &Path) -> Result<T, Problem>,
) -> Result<Option<T>, Problem> {
    let state = shell.app.state();
    let Some(path) = file_dialog::open(shell, file_type) else {
        return Ok(None);
    };
    read(&state.installation, &path).map(Some)
}
