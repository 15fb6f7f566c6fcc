import type { HtmlOptions } from '@payercrawl/core';

export const HTML_OPTIONS: HtmlOptions = {
  // Aetna leaves deleted wording in the page, struck through.
  drop: ['.sr-only', '.strikeThrough', '[style*="line-through"]', 'dialog', 'footer', 'nav'],
  regions: { aside: '#sidebar-right', codes: '#complexTable' },
  listStyles: {
    '.bodyContent ol': 'upper-roman',
    '.bodyContent ol ol': 'upper-alpha',
    '.bodyContent ol ol ol': 'decimal',
    '.bodyContent ol ol ol ol': 'lower-alpha',
    '.bodyContent ol ol ol ol ol': 'lower-roman',
    'ol.numberedList, ol.decimal, .referencesSection ol': 'decimal',
    'li.bullet': 'disc',
  },
};
