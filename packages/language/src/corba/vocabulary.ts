/** What the supplied CORBA classes and copybooks, and the IDL compiler, must agree on. */

/** By the name of the type in IDL. */
export const CORBA_PICTURES: Readonly<Record<string, string | undefined>> = {
  short: 'PIC S9(4) COMP-5',
  'unsigned short': 'PIC 9(4) COMP-5',
  long: 'PIC S9(9) COMP-5',
  'unsigned long': 'PIC 9(9) COMP-5',
  'long long': 'PIC S9(18) COMP-5',
  'unsigned long long': 'PIC 9(18) COMP-5',
  float: 'COMP-1',
  double: 'COMP-2',
  'long double': 'PIC X(16)',
  char: 'PIC X',
  wchar: 'PIC N',
  octet: 'PIC X',
  boolean: 'PIC 1(1)',
  enum: 'PIC 9(10) COMP-5',
};

export function wordOfType(idlName: string): string {
  return idlName.toUpperCase().replaceAll(' ', '-');
}

/** The beginning of the names of the supplied classes and routines. Using one links the ORB. */
export function isCorbaName(name: string): boolean {
  return /^(CORBA-|(CD)?CORBA$|FJ-IMPLEMENTATIONREP$)/.test(name);
}
