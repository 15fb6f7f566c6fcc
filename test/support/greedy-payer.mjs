// Acme with its tables kept in the sections, and a parser that fills the heap on a page titled "Greedy".
import { toSections } from '@payercrawl/core';
import acme from './acme-payer.mjs';

export default {
  ...acme,
  parse(document) {
    const kept = [];
    while (document.title === 'Greedy') kept.push(Array(10_000).fill(0.5));
    return { ...acme.parse(document), sections: toSections(document.blocks) };
  },
};
