//! What the commands share.

use std::path::PathBuf;
use std::sync::Mutex;

use soapstone_ceremony::judge::Judged;
use soapstone_ceremony::{Alert, App, Home, Notice, lock};
use soapstone_desktop::notifications;
use tauri::ipc::Channel;
use tauri::{AppHandle, Manager};

use crate::clipboard::WindowClipboard;
use crate::window;

pub struct Shell {
    pub app: App,
    pub clipboard: WindowClipboard,
    pub handle: AppHandle,
    pub dropped: Mutex<Option<PathBuf>>,
    page: Mutex<Page>,
}

enum Page {
    /// Notices wait here until the page listens.
    Loading(Vec<Notice>),
    Listening(Channel<Judged<Notice>>),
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
                shell.notify_desktop(alerts);
            }
            shell.tell(notice);
        });
        Self {
            app,
            clipboard: WindowClipboard::new(handle),
            handle: handle.clone(),
            dropped: Mutex::default(),
            page: Page::Loading(Vec::new()).into(),
        }
    }

    /// Practice mode's pretend news stays in the window.
    fn notify_desktop(&self, alerts: &[Alert]) {
        let options = self
            .app
            .watch_options()
            .filter(|_| self.app.practice().is_err());
        if let Some(options) = options.filter(|_| !alerts.is_empty()) {
            let handle = self.handle.clone();
            notifications::show(alerts, options, &self.clipboard.direct, move || {
                window::come_forward(&handle)
            });
        }
    }

    pub fn tell(&self, notice: Notice) {
        match &mut *lock(&self.page) {
            Page::Loading(waiting) => waiting.push(notice),
            Page::Listening(channel) => drop(channel.send(notice.judged())),
        }
    }

    pub fn listen(&self, channel: Channel<Judged<Notice>>) {
        let before = std::mem::replace(&mut *lock(&self.page), Page::Listening(channel));
        if let Page::Loading(waiting) = before {
            waiting.into_iter().for_each(|notice| self.tell(notice));
        }
    }
}
