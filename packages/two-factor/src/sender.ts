/** Whether `address` is one of `senders`, where `@domain` stands for any address at that domain or under it. */
export function isExpectedSender(address: string, senders: string[]): boolean {
  const actual = address.trim().toLowerCase();
  const domain = /^[^@]+@([^@]+)$/.exec(actual)?.[1];
  if (!domain) return false;
  return senders.some((sender) => {
    const expected = sender.trim().toLowerCase();
    return expected.startsWith('@') ? `.${domain}`.endsWith(`.${expected.slice(1)}`) : actual === expected;
  });
}
