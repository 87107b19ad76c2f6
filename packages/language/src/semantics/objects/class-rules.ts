/** The rules for definitions that can be judged only once other classes are known. */
import { isSuppliedClass } from '../../corba/supplied-classes';
import { type DataItem, isMethod, type Method, type ObjectType } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { counted, nameOf, placeOf } from '../wording';
import { parentsOf } from './classes';
import { describeItem } from './invocations';

export function checkDefinition(context: Context, node: syntax.Program): void {
  const { program } = context;
  for (const { externalName, span } of context.repositoryClasses) {
    const isFound = context.surroundings.classes.require(externalName, context.findings, span);
    if (isFound && !isSuppliedClass(externalName))
      context.findings.use({ kind: 'called-program', name: externalName, isClass: true }, span);
  }
  if (isMethod(program)) checkMethod(context, program, node);
  else if (program.definition?.kind === 'class') checkClass(context, node);
  else if (program.definition) checkSide(context, node);
}

function misplaced(context: Context, message: string, node: syntax.Node | undefined): void {
  if (node) context.error('invalid-class', message, node.span);
}

function firstSentence({ procedure }: syntax.Program): syntax.Node | undefined {
  return procedure?.declaratives.at(0) ?? procedure?.sections.at(0);
}

function checkClass(context: Context, node: syntax.Program): void {
  const { program } = context;
  const message = 'A class has no data or procedures of its own. They belong in its FACTORY or its OBJECT.';
  misplaced(context, message, node.data?.sections.at(0) ?? node.environment?.files.at(0) ?? node.procedure?.header);
  if (parentsOf(program).some(parent => context.surroundings.classes.lineage(parent).includes(program.name))) {
    misplaced(context, `${program.name} inherits from itself.`, node.id.name);
  }
}

function checkSide(context: Context, node: syntax.Program): void {
  if (!context.program.container) misplaced(context, `${node.id.name.name} must be inside a class.`, node.id);
  misplaced(context, 'Statements must be inside a method, after its METHOD-ID.', firstSentence(node));
}

function checkMethod(context: Context, method: Method, node: syntax.Program): void {
  const { id } = node;
  const { definition, parameters, returning, container } = method;
  if (id.accessor === 'GET' && (!returning || parameters.length > 0)) {
    misplaced(context, 'GET PROPERTY needs a RETURNING item and no parameter.', id.name);
  } else if (id.accessor === 'SET' && (returning || parameters.length !== 1)) {
    misplaced(context, 'SET PROPERTY needs one parameter and no RETURNING item.', id.name);
  }
  if (definition.form === 'prototype') misplaced(context, 'A PROTOTYPE method has no statements.', firstSentence(node));
  if (definition.form === 'separate') return checkSeparateMethod(context, method, id);
  if (container?.container) return checkOverride(context, method, parentsOf(container.container), id);
  if (!container)
    misplaced(context, 'A method must be inside a FACTORY or an OBJECT, or name its class with OF.', id.name);
}

function checkSeparateMethod(context: Context, method: Method, { name, owner }: syntax.ProgramId): void {
  const { className, side } = method.definition;
  if (!owner || !context.surroundings.classes.require(className, context.findings, owner.className.span)) return;
  const declared = method.container?.nestedPrograms.find(nested => nested.name === method.name);
  if (declared && isMethod(declared) && declared.definition.form === 'prototype') {
    context.findings.use(declared, name.span);
    return requireSameInterface(context, method, declared, 'its prototype', name);
  }
  misplaced(context, `The ${side} of ${className} has no PROTOTYPE method ${name.name}.`, name);
}

function checkOverride(context: Context, method: Method, parents: readonly string[], { name }: syntax.ProgramId): void {
  const { classes } = context.surroundings;
  const { selector, side, isOverride } = method.definition;
  if (!parents.every(parent => classes.require(parent, context.findings, name.span))) return;
  const inherited = parents.flatMap(parent => classes.methodsOf(parent, side).get(selector) ?? []);
  if (isOverride && inherited.length === 0) {
    misplaced(context, `${selector} has OVERRIDE, but no method of that name is inherited.`, name);
  } else if (!isOverride && inherited.length > 0) {
    const from = inherited[0].definition.className;
    misplaced(context, `${selector} is inherited from ${from}. Add OVERRIDE to replace it.`, name);
  }
  for (const other of isOverride ? inherited : []) {
    requireSameInterface(context, method, other, `the method of ${other.definition.className}`, name);
  }
}

function requireSameInterface(context: Context, method: Method, other: Method, what: string, name: syntax.Name): void {
  const difference = context.lacksDeclarations ? undefined : findDifference(context, method, other);
  const place = isSuppliedClass(other.definition.className) ? '' : ` (${placeOf(other.span)})`;
  if (difference)
    context.error('nonconforming-method', `${name.name} differs from ${what}${place}: ${difference}.`, name.span);
}

function findDifference(context: Context, method: Method, other: Method): string | undefined {
  if (method.parameters.length !== other.parameters.length) {
    return `that has ${counted(other.parameters.length, 'parameter')}, and this has ${method.parameters.length}`;
  }
  if (!method.returning !== !other.returning) return `that has ${other.returning ? 'a' : 'no'} RETURNING item`;
  const itemsOf = ({ parameters, returning }: Method) => [
    ...parameters.map(({ item }) => item),
    ...(returning ? [returning] : []),
  ];
  const wanted = itemsOf(other);
  for (const [index, item] of itemsOf(method).entries()) {
    if (context.doubtfulItems.has(item) || isAlike(context, item, wanted[index], item === method.returning)) continue;
    if (item.objectType && wanted[index].objectType) return `${nameOf(item)} refers to another class`;
    return `${nameOf(item)} is ${describeItem(item)}, but must be ${describeItem(wanted[index])}`;
  }
  return undefined;
}

/** A result may be of a narrower class than the one that it replaces. */
function isAlike(context: Context, item: DataItem, wanted: DataItem, isResult: boolean): boolean {
  const shape = ({ type, size, usage, anyLength }: DataItem) =>
    JSON.stringify([{ ...type, range: 0 }, size, usage, anyLength]);
  if (shape(item) !== shape(wanted)) return false;
  const [given, needed] = [item.objectType, wanted.objectType];
  if (!given || !needed) return true;
  const spelling = (type: ObjectType) => `${type.side} ${type.followsSelf ? '' : type.className}`;
  if (spelling(given) === spelling(needed)) return true;
  if (!isResult || needed.className === undefined) return isResult;
  const lineage = given.className === undefined ? [] : context.surroundings.classes.lineage(given.className);
  return !needed.followsSelf && given.side === needed.side && lineage.includes(needed.className);
}
