//! What the commands share.

use std::path::PathBuf;
use std::sync::Mutex;

use soapstone_ceremony::judge::Judged;
use soapstone_ceremony::{App, Home, Notice, lock};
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
                // Practice mode's pretend news stays in the window.
                let is_real = shell.app.practice().is_err();
                shell.notifier.tell(if is_real { alerts } else { &[] });
            }
            shell.tell(notice);
        });
        let (clipboard, opened) = (WindowClipboard::new(handle), handle.clone());
        let open = move |_: Option<&_>| window::come_forward(&opened);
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
        match &mut *lock(&self.page) {
            Page::Loading(waiting) => waiting.push(notice),
            Page::Listening(channel) => drop(channel.send(self.app.state().judge_notice(notice))),
        }
    }

    pub fn listen(&self, channel: Channel<Judged<Notice>>) {
        let before = std::mem::replace(&mut *lock(&self.page), Page::Listening(channel));
        if let Page::Loading(waiting) = before {
            waiting.into_iter().for_each(|notice| self.tell(notice));
        }
    }
}
