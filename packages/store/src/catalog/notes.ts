/** The key of the note that holds the name of a payer with no package. */
export const nameNote = (payer: string) => `name:${payer}`;

/** The key of the note that holds when an import last added to a payer. */
export const importNote = (payer: string) => `import:${payer}`;

/** Notes named `sentTopic(id):payer` hold the cursor up to which a reader has had that payer's changes. */
export const sentTopic = (id: string) => `sent-${id}`;
