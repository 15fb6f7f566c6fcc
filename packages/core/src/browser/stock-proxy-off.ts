// Import this before Crawlee's browser packages. As they load, they start a proxy with no password on every interface,
// for browsers that are given none. Ours always have their own, so that one is loaded unable to listen.
import { createRequire } from 'node:module';

const fromPool = createRequire(createRequire(import.meta.url).resolve('@crawlee/browser-pool'));
const { prototype } = fromPool('proxy-chain').Server;
const { listen } = prototype;
prototype.listen = async () => undefined;
try {
  fromPool('./proxy-server.js');
} finally {
  prototype.listen = listen;
}
