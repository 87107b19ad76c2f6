/**
 * What wizards and forms are told. A message has its English text, and the key and values from which the IDE makes a
 * translation. This file imports nothing, so a browser can load it.
 */
export const templates = {
  about: '{0}: {1}',
  twoLines: '{0}\n{1}',

  // Wizards
  nameLacksCharacter: 'The name or the comment has a character that {0} lacks.',
  fileInTheWay: '{0} is a file, where a folder is needed.',
  exists: '{0} already exists.',
  noName: 'Enter a name.',
  forbiddenCharacter: 'A name cannot hold any of \\ / : * ? " < > |.',
  dotOrBlank: 'A name cannot begin or end with a dot or a blank.',
  deviceName: '{0} is the name of a device on Windows.',
  longName: 'The name is too long.',
  notAWord: 'A {0} is letters, digits and hyphens, with at least one letter and no hyphen at either end.',
  longWord: 'A {0} has at most {1} bytes.',
  reservedWord: '{0} is a reserved word.',
  inheritsItself: 'A class cannot inherit from itself.',
  lacksCharacter: '{0} would hold a character that {1} lacks.',
  cannotWrite: 'Cannot write {0} ({1}).',
  buildsNoSource: '{0} is a {1} project, so it will not build this source.',
  projectExists: 'There is already a project at {0}.',
  cannotJoin: 'It cannot join {0}.',
  noProject: 'There is no project at {0}.',
  chooseInSolution: '{0} is a solution. Choose among its projects.',
  corbaToolchain: 'CORBA needs the built-in toolchain.',
  lineBreak: 'A name or a value cannot hold a line break.',
  noIdlFile: 'There is no IDL file {0}.',
  noInterface: '{0} has no interface.',
  hasStubs: '{0} has these stubs already.',
  needsName: '{0} needs a name.',
  notIdlName: '"{0}" is no IDL name: begin with a letter, and use only A to Z, digits and underscores.',
  needsValue: '{0} needs a value.',
  needsMember: '{0} needs a member.',
  noSuchInterface: '{0} has no interface {1}.',
  className: 'class name',
  theModule: 'The module',
  theInterface: 'The interface',
  constantNumber: 'Constant {0}',
  typeNumber: 'Type {0}',
  structureNumber: 'Structure {0}',
  exceptionNumber: 'Exception {0}',
  methodNumber: 'Method {0}',
  memberNumber: 'Member {0} of {1}',
  parameterNumber: 'Parameter {0} of {1}',
  notAdded: 'It will not be added to the project. {0}',

  // NetCOBOL Studio's projects
  nothingToConvert: 'There is no NetCOBOL Studio project to convert at {0}.',
  encodingNotCarried: 'The encoding {0} of {1} is not carried: a project has only one.',
  pathNotCarried: '{0} is not carried into "{1}": a project holds only relative paths.',
  notAnEntry: 'This is neither [Section] nor Name=value.',
  entryIgnored: '{0}={1} is not supported, and is ignored.',
  toolNotRun: 'The build tool {0} is not run.',
  notAFileName: '{0} is not a name that a file can have.',
  encodingUnsupported: 'The encoding {0} is not supported. That of each file is detected instead.',
  encodingDiffers: 'This file says that it is in {0}, but it was read as {1}. Names may be garbled.',
  notXml: 'This is not XML: {0}.',

  // Project files
  convertFirst: '{0} is a NetCOBOL Studio project, whose files are never changed. Convert it first.',
  noSuchFile: 'Cannot read {0}: there is no such file.',
  needEachOther: '{0} cannot refer to {1}: the two would need each other.',
  hasNoMain: '{0} is a {1}, and has no main program.',
  notListed: '{0} is not in "{1}" of {2}.',
  settingOfOtherKind: 'A project of the kind "{0}" cannot have "{1}".',
  noCopybookFolder: 'There is no copybook folder {0}.',
  listedTwice: '{0} is listed twice.',
  noFile: 'There is no file {0}.',
  referToMember: '{0} is a solution. Refer to one of its projects.',
  outsideSolution:
    "This solution's settings do not reach {0}. A project has those of the nearest solution above it or beside it that lists it.",
  mainNotListed: '{0} is the main one, but is not among the sources.',
  notLinked: '{0} is not linked: only the GnuCOBOL toolchain takes native files. A CALL into it will fail.',
  cycle: 'These projects need each other: {0}.',
  mendFirst: 'Mend line {0} of {1} first. {2}',
  startupNotListed: '{0} is the main one, but is not among the projects.',

  // COBOL85.CBR
  setTwice: '{0} is also set at line {1}. This later value applies.',
  notASection: '"{0}" cannot be the name of a section.',
  notAVariable: '"{0}" cannot be the name of a variable.',
  notOneLine: 'The value of {0} must be one line.',
  quotedValue: 'The value of {0} includes its quotation marks.',
  commentInValue: 'The value of {0} runs to the end of the line. A comment needs a line of its own.',
  garbledValue: 'The value of {0} seems garbled. Save the whole file in one encoding.',
};

export type MessageKey = keyof typeof templates;

export interface Wording {
  readonly key: MessageKey;
  readonly values: readonly (string | Wording)[];
}

export interface Message {
  readonly message: string;
  /** Absent for what is always in English. */
  readonly wording?: Wording;
}

export type Text = string | Message;

/** Just these two, whatever else holds them. */
export function asMessage(text: Text): Message {
  if (typeof text === 'string') return { message: text };
  const { message, wording } = text;
  return wording ? { message, wording } : { message };
}

export function say(key: MessageKey, ...given: (Text | number | undefined)[]): Message {
  const values = given.map(value => (typeof value === 'object' ? value : { message: String(value) }));
  return {
    message: templates[key].replace(/\{(\d)\}/g, (_, position: string) => values[Number(position)].message),
    wording: { key, values: values.map(({ message, wording }: Message) => wording ?? message) },
  };
}
