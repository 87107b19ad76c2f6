/** External switches. `s01000000` among the run-time options turns on SWITCH-1, and so does `COB_SWITCH_1=ON`. */
import { runOptions } from '../checks/run-options';
import { fail } from '../run-error';

const OPTION_SWITCHES = 8;
const switches = new Map<number, boolean>();

export function isSwitchOn(switchNumber: number): boolean {
  return switches.get(switchNumber) ?? startsOn(switchNumber);
}

export function setSwitch(switchNumber: number, on: boolean): void {
  switches.set(switchNumber, on);
}

/** The digits are those of SWITCH-0 to SWITCH-7. SWITCH-8 takes the first. */
function startsOn(switchNumber: number): boolean {
  const option = runOptions().findLast(each => /^s\d/.test(each));
  if (option === undefined || switchNumber > OPTION_SWITCHES) {
    return /^(1|ON|Y|YES|TRUE)$/i.test(process.env[`COB_SWITCH_${switchNumber}`] ?? '');
  }
  if (!/^s[01]{1,8}$/.test(option)) fail(`the run-time option ${option} is wrong: s takes eight digits, each 0 or 1`);
  return option[1 + (switchNumber % OPTION_SWITCHES)] === '1';
}
