import { atNextEntry } from './boundaries';
import type { Grammar } from './engine/grammar';
import { nodeRule } from './engine/rule';
import { readName } from './names';
import type { ObjectType } from './tree';

/** The words that can be names, but begin the next clause after a bare OBJECT REFERENCE. */
function atClassName($: Grammar): boolean {
  return $.atName() && !$.at('PROPERTY|BASED|TYPEDEF|VOLATILE') && !atNextEntry($);
}

export const objectType = nodeRule<ObjectType>('the name of a class', $ => {
  const isUniversal = $.accept('UNIVERSAL');
  const isFactory = $.accept('FACTORY OF?');
  const isClassOfSelf = $.accept('CLASS OF');
  const isNamed = isFactory || isClassOfSelf || (!isUniversal && atClassName($));
  const className = $.when(isNamed, () => readName($, 'the name of a class'));
  return { className, isFactory, only: $.accept('ONLY') };
});
