import { bind } from './protocol/binding';
import type { Bytes } from './protocol/text';

addEventListener(
  'message',
  ({ data, ports: [port] }: MessageEvent<{ domain: string; value: string; salt: Bytes }>) => {
    bind(data.domain, data.value, data.salt).then(
      (hash) => port?.postMessage(hash),
      () => port?.postMessage(null),
    );
  },
);
