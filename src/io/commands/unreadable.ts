/** A line cannot be read as one command and no other. Whoever knows the file and line makes an InputError of it. */
export class Unreadable extends Error {}
