/** `@CBR_JOBDATE=YY.MM.DD` or `YYYY.MM.DD`: the date that a program sees. The time of day stays real. */
import { netcobolVariable } from '../checks/run-options';
import { fail } from '../run-error';

export function applyJobDate(time: Date): void {
  const setting = netcobolVariable('CBR_JOBDATE');
  if (setting === undefined) return;
  const [written, month, day] = /^((?:19|20)?\d\d)\.(\d\d)\.(\d\d)$/.exec(setting.trim())?.slice(1).map(Number) ?? [];
  time.setFullYear(written < 100 ? 1900 + written : written, month - 1, day);
  if (time.getMonth() !== month - 1) fail(`@CBR_JOBDATE is "${setting}", which is not a date like 2004.10.01`);
}
