export const policyPath = (id: string) => `/policies/${encodeURIComponent(id).replaceAll('%3A', ':')}`;
export const codePath = (code: string) => `/codes/${encodeURIComponent(code)}`;
export const criteriaPath = (id: string, version?: number) =>
  `${policyPath(id)}/criteria${version ? `?version=${version}` : ''}`;
export const comparePath = (id: string, from: number, to: number) => `${policyPath(id)}/compare?from=${from}&to=${to}`;

/** The stored copy, and not the payer's: that may have been overwritten since the page number was read. */
export function sourcePath(
  id: string,
  version: number,
  place: { page?: number | null; attachmentUrl?: string } = {},
): string {
  const attachment = place.attachmentUrl ? `&attachment=${encodeURIComponent(place.attachmentUrl)}` : '';
  return `${policyPath(id)}/source?version=${version}${attachment}${place.page ? `#page=${place.page}` : ''}`;
}

/** A crawled link is followed only if it is a web address. */
export const webUrl = (url: string | null) => (url && /^https?:\/\//i.test(url) ? url : undefined);
