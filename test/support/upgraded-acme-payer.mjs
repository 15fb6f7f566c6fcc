// The same payer after a parser upgrade, which reads one more field from the same bytes.
import acme from './acme-payer.mjs';

export default { ...acme, parse: (document) => ({ ...acme.parse(document), kind: 'medical' }) };
