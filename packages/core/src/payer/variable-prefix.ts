/** How the variables of a payer's account start, such as `PAYERCRAWL_ACME_`. */
export const accountVariablePrefix = (payerId: string) => `PAYERCRAWL_${payerId.toUpperCase().replaceAll('-', '_')}_`;
