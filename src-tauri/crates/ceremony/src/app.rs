//! Everything behind the window: its real state, and that of practice mode while it is on.

use std::sync::{Arc, Mutex};

use tokio::runtime::Handle;
use tokio::task::{JoinHandle, JoinSet};
use url::Url;

use crate::installation::book_watch::BookWatch;
use crate::window::{Notice, Notify, WindowState};
use crate::{
    Home, Installation, PracticeChat, PracticeView, Problem, Story, TaskError, WatchOptions, lock,
};

pub struct App {
    home: Home,
    notify: Notify,
    real: Arc<WindowState>,
    practice: Mutex<Option<Arc<PracticeChat>>>,
    head_start: Mutex<Option<JoinHandle<Result<(), Problem>>>>,
    book_watch: Mutex<Option<BookWatch>>,
    signal_watch: Mutex<Option<JoinSet<()>>>,
    /// Redirects that came before the book was open. `None` once it is.
    early: tokio::sync::Mutex<Option<Vec<Url>>>,
}

impl App {
    pub fn new(home: Home, notify: impl Fn(Notice) + Send + Sync + 'static) -> Self {
        let notify: Notify = Arc::new(notify);
        let real = WindowState::new(Installation::new(&home), notify.clone());
        Self {
            home,
            notify,
            real,
            practice: Mutex::default(),
            head_start: Mutex::default(),
            book_watch: Mutex::default(),
            signal_watch: Mutex::default(),
            early: Some(Vec::new()).into(),
        }
    }

    /// Starts opening the book and fetching keys, while the window is still being drawn.
    pub fn start(&self, runtime: &Handle) {
        let installation = self.real.installation.clone();
        runtime.spawn(installation.clone().keep_keys_fresh());
        *lock(&self.head_start) =
            Some(runtime.spawn_blocking(move || installation.open_book(None)));
    }

    /// An earlier name of [`Self::state`].
    #[doc(hidden)]
    pub fn desk(&self) -> Arc<WindowState> {
        self.state()
    }

    /// That of practice mode while it is on.
    pub fn state(&self) -> Arc<WindowState> {
        lock(&self.practice)
            .as_ref()
            .map_or(&self.real, |practice| &practice.state)
            .clone()
    }

    /// Opens the book, and goes on with any sign-in that the last window left waiting.
    pub async fn open_book(&self, passphrase: Option<&str>) -> Result<(), Problem> {
        let head_start = lock(&self.head_start)
            .take()
            .filter(|_| passphrase.is_none());
        match head_start {
            Some(opening) => opening.await.unwrap_or(Err(TaskError::BookClosed.into()))?,
            None => self.real.installation.open_book(passphrase)?,
        }
        let notify = self.notify.clone();
        *lock(&self.book_watch) =
            BookWatch::start(&self.real.installation, move || notify(Notice::BookChanged));
        *lock(&self.signal_watch) = Some(self.real.watch_signal());
        let mut early = self.early.lock().await;
        if let Some(redirects) = early.take() {
            self.real.resume().await?;
            redirects
                .into_iter()
                .for_each(|redirect| self.hand_over(redirect));
        }
        Ok(())
    }

    /// Takes a URL that the system launched Soapstone with.
    pub async fn deliver(&self, redirect: Url) {
        match &mut *self.early.lock().await {
            Some(early) => early.push(redirect),
            None => self.hand_over(redirect),
        }
    }

    fn hand_over(&self, redirect: Url) {
        if let Err(problem) = self.real.deliver(redirect) {
            tracing::info!(code = problem.code(), "a handed redirect was not used");
            (self.notify)(Notice::Problem { problem });
        }
    }

    pub async fn start_practice(&self) -> Result<Arc<PracticeChat>, Problem> {
        self.stop_practice().await;
        let practice = Arc::new(PracticeChat::start(&self.home, self.notify.clone()).await?);
        *lock(&self.practice) = Some(practice.clone());
        Ok(practice)
    }

    pub async fn stop_practice(&self) {
        let practice = lock(&self.practice).take();
        if let Some(practice) = practice {
            practice.state.close_run().await;
        }
    }

    pub fn send_in_practice(&self, text: &str) -> Result<PracticeView, Problem> {
        Ok(self.practice()?.send(text))
    }

    pub fn play_story(&self, story: Story) -> Result<PracticeView, Problem> {
        Ok(self.practice()?.play(story))
    }

    pub fn link_practice(&self) -> Result<PracticeView, Problem> {
        self.practice()?.link()
    }

    /// The real one, in practice mode too.
    pub fn installation(&self) -> Arc<Installation> {
        self.real.installation.clone()
    }

    /// Those of the real link, in practice mode too.
    pub fn watch_options(&self) -> Option<WatchOptions> {
        Some(self.real.installation.link_status().ok()??.options)
    }

    pub fn practice(&self) -> Result<Arc<PracticeChat>, Problem> {
        Ok(lock(&self.practice)
            .clone()
            .ok_or(TaskError::PracticeOver)?)
    }
}
