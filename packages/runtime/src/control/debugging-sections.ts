/** What USE FOR DEBUGGING needs at run time. */

/** The object-time switch. It is read each time, so that a program can set it with SET ENVIRONMENT. */
export function isDebuggingSwitchOn(): boolean {
  return /^(1|ON|Y|YES|T|TRUE)$/i.test(process.env.COB_SET_DEBUG ?? '');
}

/** A line number or a phrase for DEBUG-ITEM, with spaces before it up to `width`. */
export function debugText(value: number | string, width: number): Uint8Array {
  return Buffer.from(String(value).padStart(width), 'latin1');
}
