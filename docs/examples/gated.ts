import { definePayer } from '@payercrawl/core';

export default definePayer({
  id: 'acme',
  name: 'Acme Health',
  origins: ['https://acme.example'],
  collections: { payment: ['https://acme.example/secure/payment'] },
  login: {
    collections: ['payment'],
    url: 'https://acme.example/secure/payment',
    signInPages: ['https://login.acme.example/'],
    codeSenders: ['@acme.example'],
  },
  routes({ http, browser }) {
    http.addDefaultHandler(({ $, url, enqueueDocuments }) =>
      enqueueDocuments(
        $('button[id]')
          .toArray()
          .map(({ attribs }) => ({ url, key: attribs.id, label: 'BUTTON' })),
      ),
    );
    browser.addHandler('BUTTON', ({ page, request, download }) =>
      download(() => page.locator(`[id=${JSON.stringify(request.userData.key)}]`).click()),
    );
  },
});
