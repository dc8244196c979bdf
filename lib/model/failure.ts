/** Something that the user can mend, and is told of without a stack trace. The exit status is 1. */
export class Failure extends Error {}

/** A mistake in how a command was called. The exit status is 2. */
export class UsageError extends Failure {}
