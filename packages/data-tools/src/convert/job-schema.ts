/** The stored form of a job. A misspelt setting is an error, since it would otherwise be ignored. */
import { dialects, type DialectName } from '@cobol-studio/language';
import * as z from 'zod';
import {
  BYTE_ORDERS,
  type ConversionJob,
  DECIMAL_MARKS,
  ERROR_POLICIES,
  FRAMINGS,
  RECORD_FORMATS,
  SIGN_CONVENTIONS,
  TEXT_FORMATS,
} from '../types/settings';

const name = z.string().min(1);

const file = z
  .strictObject({
    path: name,
    format: z.enum([...RECORD_FORMATS, ...TEXT_FORMATS]),
    encoding: name,
    nationalEncoding: name,
    codeTable: name,
    signs: z.enum(SIGN_CONVENTIONS),
    byteOrder: z.enum(BYTE_ORDERS),
    framing: z.enum(FRAMINGS),
    recordLength: z.int().positive(),
    keys: z.array(z.strictObject({ parts: z.array(name).min(1), duplicates: z.boolean().optional() })),
    delimiter: name,
    decimal: z.enum(DECIMAL_MARKS),
    header: z.boolean(),
    spreadsheet: z.boolean(),
  })
  .partial()
  .required({ path: true });

const layout = z
  .strictObject({
    copybook: name,
    program: name,
    file: name,
    includeFolders: z.array(name),
    dialect: z.enum(Object.keys(dialects) as DialectName[]),
    options: z.string(),
    rules: z.array(z.strictObject({ use: z.array(name).min(1), when: name.optional() })),
  })
  .partial();

const job = z
  .strictObject({
    from: file,
    to: file,
    layout,
    outputLayout: layout,
    mapping: z.record(name, name),
    where: name,
    sortBy: z.array(z.strictObject({ field: name, descending: z.boolean().optional() })),
    fillers: z.boolean(),
    allowMissing: z.boolean(),
    ignoreUnknown: z.boolean(),
    onError: z.enum(ERROR_POLICIES),
    existing: z.enum(['replace', 'extend']),
  })
  .partial()
  .required({ from: true, to: true });

export function checkJob(value: unknown): { job: ConversionJob } | { faults: string[] } {
  const { data, error } = job.safeParse(value);
  if (data) return { job: data };
  return {
    faults: error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message)),
  };
}
