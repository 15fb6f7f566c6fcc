// Acme again, for a site whose documents only a browser can get.
import { toSections } from '@payercrawl/core';
import acme from './acme-payer.mjs';

export default {
  ...acme,
  requestData: undefined,
  parse: (document) => ({ sections: toSections(document.blocks) }),
  routes({ http, browser }) {
    http.addDefaultHandler(async ({ $, enqueueDocuments, enqueuePages }) => {
      for (const { attribs } of $('a').toArray()) {
        const { href: url, 'data-label': label, 'data-key': key } = attribs;
        if (attribs.rel === 'page') await enqueuePages([{ url, label, browser: label ? undefined : true }]);
        else await enqueueDocuments([{ url, label, key, browser: attribs.rel === 'browser' }]);
      }
    });
    browser.addDefaultHandler(async ({ page, enqueueDocuments }) =>
      enqueueDocuments(await page.locator('li a').evaluateAll((links) => links.map(({ href }) => href))),
    );
    browser.addHandler('CLICK', ({ page, request, download }) =>
      download(() => page.locator(`#${request.userData.key ?? 'all'}`).click()),
    );
  },
};
