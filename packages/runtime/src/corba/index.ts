/** The extension that gives a program the CORBA classes and routines. */
import { addRoutines, defineBaseClass } from '../extensions/host';
import { anyRoutines, defineAnyClasses } from './any-values';
import { defineClientClass } from './client-class';
import { descriptionRoutines } from './descriptions';
import { defineExceptionClasses } from './exceptions';
import { defineOrbClasses } from './orb-classes';
import { proceduralRoutines } from './procedural-routines';
import { defineSequenceClass, sequenceRoutines } from './sequence-class';
import { defineStringClasses } from './string-classes';
import { defineObjectClass, stubRoutines } from './stubs';

defineBaseClass();
defineObjectClass();
defineStringClasses();
defineSequenceClass();
defineAnyClasses();
defineExceptionClasses();
defineOrbClasses();
defineClientClass();
addRoutines({ ...anyRoutines, ...descriptionRoutines, ...proceduralRoutines, ...sequenceRoutines, ...stubRoutines });
