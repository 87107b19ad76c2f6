/** The command line of a built program: `PROGRAM [ARGUMENT...] [-CBR FILE] [-CBL OPTION...]`. */

export interface CommandLine {
  /** Argument 0 is the built program. */
  readonly programArguments: readonly string[];
  readonly runtimeFile?: string;
  readonly runOptions: readonly string[];
}

export function readCommandLine([program = '', ...words]: readonly string[]): CommandLine {
  const programArguments = [program];
  const runOptions: string[] = [];
  let runtimeFile: string | undefined;
  let list = programArguments;
  for (let index = 0; index < words.length; index++) {
    if (/^[-/]CBR$/.test(words[index]) && index + 1 < words.length) runtimeFile = words[++index];
    else if (/^[-/]CBL$/.test(words[index])) list = runOptions;
    else list.push(words[index]);
  }
  return { programArguments, runtimeFile, runOptions };
}

export const commandLine = readCommandLine(process.argv.slice(1));
