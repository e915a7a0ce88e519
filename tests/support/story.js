// The steps that the window's stories share.
import { cli, grouped, newHome, prove } from './cli.js';
import { startDesktop } from './desktop.js';
import { greenTexts } from './in-page.js';
import { until } from './poll.js';
import { startProvider } from './provider.js';

/** A provider that stops when the test ends. */
export async function provider(t, options) {
  const started = await startProvider(options);
  t.after(() => started.stop());
  return started;
}

/** Someone's computer with these providers set up, and Soapstone open on it. `before` prepares the desktop. */
export async function person(t, providers = [], { env, before, ...options } = {}) {
  const desktop = await startDesktop(options);
  t.after(() => desktop.stop());
  if (providers.length > 0) desktop.home.providers(...providers);
  await before?.(desktop);
  const self = {
    ...desktop,
    app: await desktop.openApp({ env }),

    async restart(launch) {
      await self.app.close();
      self.app = await desktop.openApp({ env, ...launch });
    },

    async hasTrayIcon() {
      const names = ['--session', '--print-reply', '--dest=org.freedesktop.DBus', '/', 'org.freedesktop.DBus.ListNames'];
      return /StatusNotifierItem/.test((await desktop.run('dbus-send', names)).stdout);
    },

    /** A busy window manager can miss the key. */
    closeToTray: () => until('the tray icon', async () => (await self.hasTrayIcon()) || void (await desktop.key('alt+F4', 'sleep', '0.5'))),

    /** Ctrl+V, from the keyboard. */
    async paste(text) {
      await desktop.setClipboard(text);
      await desktop.key('ctrl+v');
    },

    /** Presses a copy button, and returns what it put on the clipboard. */
    async copy(button) {
      await desktop.setClipboard('nothing yet');
      await self.app.click(button);
      return self.app.waitFor('the copy', async () => {
        const text = await desktop.clipboard();
        return text !== 'nothing yet' && text;
      });
    },

    /** Opens a task with a number on the clipboard. */
    async begin(task, number) {
      await desktop.setClipboard(grouped(number));
      await self.app.click(task);
      await self.app.see(grouped(number));
    },

    async check(number, proof) {
      await self.begin('Check a proof', number);
      await self.paste(proof);
      await self.app.see(/proofs? pasted/);
    },

    /** Says that the proof is from someone who is not in the book yet. */
    async fromNew(name) {
      await self.app.fill('Who is it from?', name);
      await self.app.click('New contact:');
    },

    async from(name) {
      await self.app.fill('Who is it from?', name);
      await self.app.click(`Choose ${name}`);
    },

    async saveAs(name) {
      await self.fromNew(name);
      await self.app.click('Save');
    },

    /** The headings or texts of whatever is shown in green, outside the sidebar. */
    green: () => self.app.script(greenTexts),

    /** Answers the system's file dialog with a path. */
    async chooseFile(title, path) {
      const find = ['search', '--onlyvisible', '--name', `^${title}$`];
      const isOpen = () => desktop.run('xdotool', find).then(() => true, () => false);
      await until('the file dialog', isOpen);
      await desktop.run('xdotool', [...find, 'windowactivate', '--sync']);
      await desktop.key('ctrl+l', 'ctrl+a');
      await desktop.type(path);
      // The dialog ignores Enter until it has looked the path up.
      await until('the file dialog to close', async () => {
        if (!(await isOpen())) return true;
        await desktop.run('xdotool', ['key', 'Return', 'sleep', '0.5']).catch(() => {});
      });
    },

    /** The command line, on the same book and keyring. */
    cli: (args, { env: more } = {}) => cli(desktop.home, args, { env: { ...desktop.env, SOAPSTONE_PASSPHRASE: '', ...more } }),
  };
  return self;
}

/** Proof text from someone who uses the command line. `signIns` are [provider, account] pairs. */
export async function proofFrom(number, ...signIns) {
  const home = newHome();
  home.providers(...new Set(signIns.map(([at]) => at)));
  const steps = signIns.map(([at, account]) => ({ provider: at, account }));
  const { status, stdout, stderr } = await prove(home, home.write('number.txt', number), steps);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}
