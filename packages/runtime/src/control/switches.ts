/** External switches. `COB_SWITCH_1=ON` in the environment turns on SWITCH-1. */
const switches = new Map<number, boolean>();

export function isSwitchOn(switchNumber: number): boolean {
  return switches.get(switchNumber) ?? /^(1|ON|Y|YES|TRUE)$/i.test(process.env[`COB_SWITCH_${switchNumber}`] ?? '');
}

export function setSwitch(switchNumber: number, on: boolean): void {
  switches.set(switchNumber, on);
}
