/** `2026-03-01` as `March 1, 2026`. */
export function longDate(isoDate: string): string {
  return new Date(isoDate).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' });
}

/** `2026-03-01` as `03/01/2026`. */
export function numericDate(isoDate: string, separator = '/'): string {
  const [year, month, day] = isoDate.split('-');
  return [month, day, year].join(separator);
}
