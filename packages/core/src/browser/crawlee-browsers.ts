// Take Crawlee's browser classes from here. As its packages load, they start a proxy with no password on every
// interface, for browsers that are given none. Ours always have their own, so that one is loaded unable to listen.
import { createRequire } from 'node:module';

// An `import` would run before the lines below.
const require = createRequire(import.meta.url);
const fromPool = createRequire(require.resolve('@crawlee/browser-pool'));
const { prototype } = fromPool('proxy-chain').Server;
const { listen } = prototype;
prototype.listen = async () => undefined;
try {
  fromPool('./proxy-server.js');
} finally {
  prototype.listen = listen;
}

export const browserPool = (): typeof import('@crawlee/browser-pool') => require('@crawlee/browser-pool');
export const playwrightCrawler = (): typeof import('@crawlee/playwright') => require('@crawlee/playwright');
