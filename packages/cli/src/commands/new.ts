/** The commands that create files: `new` and `convert`. */
import {
  applyPlan,
  type NewRequest,
  type Plan,
  planConversion,
  planNew,
  type ProjectDialect,
  type ProjectEncoding,
  type SourceLayout,
  type Toolchain,
} from '@cobol-studio/project';
import { UsageError } from '../usage-error';
import { requireExisting, shortPath } from './target';

export interface NewFlags {
  readonly in?: string;
  readonly programId?: string;
  readonly inherits?: string[];
  readonly comment?: string;
  readonly dryRun?: boolean;
  readonly format?: SourceLayout;
  readonly dialect?: ProjectDialect;
  readonly encoding?: ProjectEncoding;
  readonly toolchain?: Toolchain;
  readonly project?: string[];
  readonly empty?: boolean;
  readonly idl?: string;
  readonly interface?: string;
}

export type NewKind = NewRequest['kind'] | 'corba-server' | 'corba-client' | 'idl';

export function newCommand(kind: NewKind, name: string, flags: NewFlags): number {
  const { in: folder = '.', programId, comment, dryRun, inherits: parents, ...others } = flags;
  const { idl: idlFile, interface: interfaceName, ...projectFlags } = others;
  const isCorba = kind === 'corba-server' || kind === 'corba-client';
  if (idlFile && !isCorba) throw new UsageError('--idl is for a CORBA server or client.');
  if (interfaceName && !isCorba && kind !== 'idl') throw new UsageError('--interface is for CORBA.');
  if ((isCorba || kind === 'idl') && (comment || flags.empty))
    throw new UsageError('--comment and --empty are not for CORBA.');
  if (parents && kind !== 'class') throw new UsageError('--inherits is for a class.');
  if (kind === 'source' || kind === 'copybook' || kind === 'class' || kind === 'idl') {
    const [misplaced] = Object.keys(projectFlags);
    if (misplaced) throw new UsageError(`--${misplaced} is for projects. A ${kind} follows the project that it is in.`);
    if (kind === 'idl') return carryOut(planNew({ kind, name, folder, interfaceName }), dryRun);
    return carryOut(planNew({ kind, name, folder, programId, parents, comment }), dryRun);
  }
  const { format, project: projects, empty, ...settings } = projectFlags;
  if (isCorba) {
    const request = { kind, name, folder, programId, format, projects, settings, idlFile, interfaceName };
    return carryOut(planNew(request), dryRun);
  }
  return carryOut(
    planNew({ kind, name, folder, programId, comment, format, projects, generateCode: !empty, settings }),
    dryRun,
  );
}

export function convertCommand(folder: string, { dryRun }: { dryRun?: boolean }): number {
  requireExisting([folder]);
  return carryOut(planConversion(folder), dryRun);
}

function carryOut(plan: Plan, isDryRun = false): number {
  for (const { severity, message } of plan.messages) console.error(`${severity}: ${message}`);
  if (plan.messages.some(({ severity }) => severity === 'error')) return 1;
  if (!isDryRun) applyPlan(plan);
  for (const { path, text } of plan.files) {
    console.log(isDryRun ? `Would create ${shortPath(path)}:\n${text}` : `Created ${shortPath(path)}`);
  }
  return 0;
}
