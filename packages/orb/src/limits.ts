/** What a peer can make us hold. docs/limits.md states these. */
export const MESSAGE_BYTES = 16 * 1024 * 1024;
/** Counted apart from bytes, since an array of empty structs takes none. Octets in bulk count as one. */
export const VALUES_IN_MESSAGE = 1_000_000;
export const NESTING = 200;
/** Of profiles, components, service contexts or code sets. */
export const LIST_ENTRIES = 256;
export const FRAGMENTS = 65_536;
export const CONNECTIONS = 256;
export const OPEN_REQUESTS = 64;
export const FORWARDS = 8;
export const STALL_MILLISECONDS = 30_000;
