import { applyOptionText, type CompileOptions, defaultOptions, dialects } from '@cobol-studio/language';
import { ProjectError } from './project-error';

/** From a dialect's name and options in NetCOBOL's spelling, as a command line or a launch request gives them. */
export function readOptions(dialectName: string = defaultOptions.dialect.name, optionText = ''): CompileOptions {
  const dialect = Object.values(dialects).find(({ name }) => name === dialectName.toLowerCase());
  if (!dialect)
    throw new ProjectError(`There is no dialect ${dialectName}. Choose from ${Object.keys(dialects).join(', ')}.`);
  const { options, problems } = applyOptionText({ ...defaultOptions, dialect }, optionText);
  if (problems.length > 0) throw new ProjectError(problems.join(' '));
  return options;
}
