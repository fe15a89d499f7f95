/** A mistake in how the command was called. It ends the command with status 2. */
export class UsageError extends Error {}
