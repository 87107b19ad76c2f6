/** CORBA-STRING and CORBA-WSTRING. */
import { argumentAddress, argumentSize, codeUnitSize, type Instance, runningProgram } from '../extensions/host';
import { raising } from './exceptions';
import { encodingsOf } from './layouts/layout';
import { heldValues } from './layouts/object-mapping';
import { bytesOfText, readText } from './layouts/text';
import { defineClass, procedure, query } from './supplied-class';

function defineTextClass(name: string, isWide: boolean): void {
  const encodings = () => encodingsOf(runningProgram());
  const bytesOf = (self: Instance) => bytesOfText((heldValues.find(self) ?? '') as string, encodings(), isWide);
  const unit = () => (isWide ? codeUnitSize(encodings().nationalEncoding) : 1);
  const given = () => readText(argumentAddress(0), argumentSize(0), encodings(), isWide);
  defineClass(name, 'FJBASE', {
    object: raising({
      'GET-VALUE': query(0, bytesOf),
      'SET-VALUE': procedure(1, self => heldValues.set(self, given())),
      '_GET_STRING-LENGTH': query(0, self => bytesOf(self).length / unit()),
    }),
  });
}

export function defineStringClasses(): void {
  defineTextClass('CORBA-STRING', false);
  defineTextClass('CORBA-WSTRING', true);
}
