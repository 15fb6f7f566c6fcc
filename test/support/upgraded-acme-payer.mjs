// The same payer after a parser upgrade, which reads one more field and no longer crashes.
import acme from './acme-payer.mjs';

export default {
  ...acme,
  parse: (document) => ({
    ...acme.parse({ ...document, title: document.title.replace('Crash', 'Mended') }),
    kind: 'medical',
  }),
};
