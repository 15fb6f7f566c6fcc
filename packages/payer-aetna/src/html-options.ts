import type { HtmlOptions } from '@payercrawl/core';

export const HTML_OPTIONS: HtmlOptions = {
  // Deleted wording stays in the page, struck through, and a dental table has a second copy for phones.
  drop: ['.sr-only', '.strikeThrough', '[style*="line-through"]', 'dialog', 'footer', 'nav', '.d-md-none'],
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
