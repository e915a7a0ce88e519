//! What the commands share.

use std::path::PathBuf;
use std::sync::Mutex;

use soapstone_ceremony::judge::Judged;
use soapstone_ceremony::{App, Concern, Home, Notice, lock};
use soapstone_desktop::background;
use soapstone_desktop::notifications::Notifier;
use tauri::ipc::Channel;
use tauri::{AppHandle, Manager};

use crate::clipboard::WindowClipboard;
use crate::window;

pub struct Shell {
    pub app: App,
    pub clipboard: WindowClipboard,
    pub handle: AppHandle,
    pub dropped: Mutex<Option<PathBuf>>,
    notifier: Notifier,
    page: Mutex<Page>,
}

/// What the page hears without asking.
#[derive(serde::Serialize, ts_rs::TS)]
#[serde(rename_all = "kebab-case")]
pub enum Told {
    Notice(Judged<Notice>),
    /// The user has clicked the tray, or the notification of the concern with this ID.
    Show(Option<String>),
}

enum Page {
    /// Notices wait here until the page listens.
    Loading(Vec<Told>),
    Listening(Channel<Told>),
}

impl Shell {
    pub fn new(handle: &AppHandle, home: Home) -> Self {
        let notified = handle.clone();
        let app = App::new(home, move |notice| {
            if matches!(notice, Notice::SignInReturned) {
                window::come_forward(&notified);
            }
            let shell = notified.state::<Self>();
            if let Notice::LinkChanged { alerts } = &notice {
                // Practice mode's pretend news stays in the window.
                let is_real = shell.app.practice().is_err();
                shell.notifier.tell(if is_real { alerts } else { &[] });
            }
            shell.tell(notice);
        });
        let (clipboard, opened) = (WindowClipboard::new(handle), handle.clone());
        let open = move |concern: Option<&Concern>| {
            opened.state::<Self>().show(concern.map(|it| it.id.clone()));
        };
        Self {
            notifier: Notifier::start(app.installation(), clipboard.direct.clone(), open),
            app,
            clipboard,
            handle: handle.clone(),
            dropped: Mutex::default(),
            page: Page::Loading(Vec::new()).into(),
        }
    }

    pub fn tell(&self, notice: Notice) {
        self.send(Told::Notice(self.app.state().judge_notice(notice)));
    }

    /// Brings the first screen forward, at this concern's row.
    pub fn show(&self, concern: Option<String>) {
        self.send(Told::Show(concern));
        window::come_forward(&self.handle);
    }

    /// For this launch's arguments, or those of a second one.
    pub fn follow_arguments(&self, arguments: &[String]) {
        if let [_, flag, concern @ ..] = arguments
            && flag == background::SHOW
        {
            self.show(concern.first().cloned());
        }
    }

    fn send(&self, told: Told) {
        match &mut *lock(&self.page) {
            Page::Loading(waiting) => waiting.push(told),
            Page::Listening(channel) => drop(channel.send(told)),
        }
    }

    pub fn listen(&self, channel: Channel<Told>) {
        let before = std::mem::replace(&mut *lock(&self.page), Page::Listening(channel));
        if let Page::Loading(waiting) = before {
            waiting.into_iter().for_each(|told| self.send(told));
        }
    }
}
