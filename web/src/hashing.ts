// Runs the binding's hash in a worker, so that it never freezes the page.
import { Failure } from './problem';
import type { Bytes } from './protocol/text';

let running: { worker: Worker; failed: Promise<null> } | undefined;

/** Starts the worker, ahead of the first hash. */
export function warmUp(): { worker: Worker; failed: Promise<null> } {
  if (running) return running;
  const worker = new Worker(new URL('./hash.worker.ts', import.meta.url), { type: 'module' });
  const failed = new Promise<null>((resolve) => {
    worker.onerror = () => {
      running = undefined;
      resolve(null);
    };
  });
  return (running = { worker, failed });
}

export async function hash(domain: string, value: string, salt: Bytes): Promise<Bytes> {
  const [{ worker, failed }, { port1, port2 }] = [warmUp(), new MessageChannel()];
  const answered = new Promise<Bytes | null>(
    (resolve) => (port1.onmessage = ({ data }) => resolve(data as Bytes | null)),
  );
  worker.postMessage({ domain, value, salt }, [port2]);
  const result = await Promise.race([answered, failed]);
  port1.close();
  if (!result) throw new Failure({ code: 'no-hash' });
  return result;
}
