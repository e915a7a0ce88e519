// Launch time, memory and CPU of a window, measured from outside: on the screen and in /proc.
import { fstatSync, openSync, readFileSync, readSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const TICK_MS = 10;
const SETTLE_MS = 5000;
/** WebKit collects its garbage a few times after a page has loaded. */
const QUIET_MS = 30_000;
/** One period of WebKit's own housekeeping. */
const REST_MS = 30_000;

/** Reads a patch of the screen that lies in the contact list, clear of its scroll bar. */
function screenBand(desktop) {
  const file = openSync(desktop.framebuffer);
  const [PIXEL, ROW, LEFT, WIDTH, TOP, ROWS] = [4, 1280 * 4, 235, 140, 430, 40];
  return () => {
    const rows = Buffer.alloc(ROW * ROWS);
    // The pixels end the file, after a header.
    readSync(file, rows, 0, rows.length, fstatSync(file).size - ROW * (900 - TOP));
    return Buffer.concat(Array.from({ length: ROWS }, (_, row) => rows.subarray(row * ROW + LEFT * PIXEL, row * ROW + (LEFT + WIDTH) * PIXEL)));
  };
}

/** Edges are smoothed a little differently from one launch to the next. Every fourth byte is padding. */
const isAlike = (a, b) => a.every((value, at) => at % 4 === 3 || Math.abs(value - b[at]) < 48);

/** The IDs of the processes in a group. */
function group(leader) {
  const isMember = (pid) => {
    try {
      return Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ')[2]) === leader;
    } catch {
      return false;
    }
  };
  return readdirSync('/proc').filter(Number).filter(isMember);
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const pssMebibytes = (pid, field = 'Pss') => Number(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8').match(new RegExp(`^${field}:\\s+(\\d+)`, 'm'))[1]) / 1024;

function nameOf(pid, leader) {
  const [program, argument] = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
  if (argument?.startsWith('--signal-reader')) return 'Signal’s reader';
  return Number(pid) === leader ? 'Main process' : program.split('/').at(-1);
}

/** The CPU time of a process, and that of its ended children, such as a reader. */
function cpuTimes(pid) {
  const [user, system, ...children] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').slice(11, 15).map((ticks) => ticks * TICK_MS);
  return { own: user + system, children: sum(children) };
}

function cpuParts(leader) {
  const parts = { 'Signal’s reader': cpuTimes(leader).children };
  for (const pid of group(leader)) {
    try {
      parts[nameOf(pid, leader)] = cpuTimes(pid).own;
    } catch {
      // A reader has just ended.
    }
  }
  return parts;
}

/** The memory of each process in a group, in MiB: what it has allocated, and its share of programs, libraries and fonts. */
function memoryParts(leader) {
  return Object.fromEntries(group(leader).flatMap((pid) => {
    const name = nameOf(pid, leader);
    const files = pssMebibytes(pid, 'Pss_File');
    return [[`${name}: data`, pssMebibytes(pid) - files], [`${name}: mapped files`, files]];
  }));
}

/** A thread's CPU time, and how often it has gone to sleep. Being pushed off the core by another program is no wake-up. */
const activity = (path) => ({
  cpu: Number(readFileSync(`${path}/schedstat`, 'utf8').split(' ')[0]) / 1e6,
  wakeUps: Number(readFileSync(`${path}/status`, 'utf8').match(/^voluntary_ctxt_switches:\s+(\d+)/m)[1]),
});

function threads(leader) {
  const paths = group(leader).flatMap((pid) => readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`));
  return new Map(paths.map((path) => [path, activity(path)]));
}

/** The CPU time of a group's living threads. */
export const groupCpu = (leader) => sum([...threads(leader).values()].map(({ cpu }) => cpu));

/** What a group of processes does in one period of rest, and its memory afterwards. */
export async function atRest(leader) {
  const before = threads(leader);
  await sleep(REST_MS);
  const after = [...threads(leader)];
  const growth = (field) => sum(after.map(([path, counts]) => counts[field] - (before.get(path)?.[field] ?? 0)));
  const parts = memoryParts(leader);
  return { cpu: growth('cpu'), wakeUps: growth('wakeUps'), memory: sum(Object.values(parts)), parts };
}

/** Returns a function that tells what share of the CPU time wanted since now a virtual machine's host has withheld. */
export function watchSteal() {
  function ticks() {
    const [user, nice, system, , , irq, softIrq, stolen] = readFileSync('/proc/stat', 'utf8').match(/\d+/g).map(Number);
    return { stolen, wanted: user + nice + system + irq + softIrq + stolen };
  }
  const before = ticks();
  return () => {
    const now = ticks();
    return (now.stolen - before.stolen) / (now.wanted - before.wanted);
  };
}

/** Lets a program come to rest. Returns its memory and CPU there, and `launch()`, which times one more start. */
export async function observe(desktop, binary, env) {
  const band = screenBand(desktop);
  await sleep(500);
  const blank = band();
  const first = await desktop.start(binary, [], { env });
  await sleep(SETTLE_MS);
  const finished = band();
  if (isAlike(finished, blank)) throw new Error(`${binary} shows nothing: ${first.stderr}`);
  await sleep(QUIET_MS);
  const rest = await atRest(first.pid);
  await first.stop();

  async function launch() {
    await sleep(300);
    const start = performance.now();
    const program = await desktop.start(binary, [], { env });
    while (!isAlike(band(), finished)) {
      if (performance.now() - start > SETTLE_MS) throw new Error(`${binary} did not draw the same picture again`);
      await sleep(4);
    }
    const elapsed = performance.now() - start;
    // By now the link has read Signal, too.
    await sleep(500);
    const cpu = cpuParts(program.pid);
    await program.stop();
    return { elapsed, cpu };
  }

  return { ...rest, launch };
}
