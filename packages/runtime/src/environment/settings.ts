/** What the tools share with the runtime, so that both read `COBOL85.CBR` alike. Importing it starts nothing. */
export { type IniLine, iniLines, sameName } from './ini';
export {
  applyVariables,
  isValidLine,
  KEPT_VARIABLES,
  MOST_ENTRIES,
  RUNTIME_FILE_RULE,
  TOO_MANY_ENTRIES,
} from './runtime-file';
