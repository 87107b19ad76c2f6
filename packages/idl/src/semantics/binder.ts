/** Turns the tree into the model in one pass, since IDL declares everything before its use. */
import { reporting } from '../fault';
import { BASES, NESTING } from '../limits';
import type { Constant, Declared, Definition, Details, IdlType, Occurrence, Report, Span } from '../model';
import type { Pragma } from '../preprocess/preprocess';
import type { Body, Expression, Identifier, Node, NodeOf, ScopedName, TypeSyntax } from '../syntax/tree';
import { baseProblem, checkInheritedFeatures, checkLabels, checkOperation, countOfValues } from './checks';
import { evaluate } from './constants';
import { FIXED_DIGITS } from './literals';
import { RepositoryIds } from './repository-ids';
import { Scopes } from './scopes';
import { ancestorsOf, scopedName, typeText, underlying } from './types';

const UNKNOWN: IdlType = { kind: 'unknown' };
const TYPE_KINDS = new Set(['interface', 'valuetype', 'valuebox', 'struct', 'union', 'enum', 'typedef', 'native']);
const NOWHERE: Span = { file: '', start: 0, end: 0 };

const spanOf = ({ parts }: ScopedName) => parts[parts.length - 1].span;

export class Binder {
  readonly scopes: Scopes;
  occurrences: Occurrence[] = [];
  private readonly ids: RepositoryIds;
  private readonly forwards = new Set<Definition>();

  constructor(
    pragmas: readonly Pragma[],
    private readonly report: Report,
  ) {
    this.scopes = new Scopes(report);
    this.ids = new RepositoryIds(pragmas, this.scopes, report);
    this.declareBuiltIns();
  }

  bindAll(nodes: readonly Node[]): void {
    for (const node of nodes) this.bind(node);
    this.ids.advanceTo(Infinity);
    for (const { isComplete, kind, name, span } of this.forwards) {
      const severity = kind === 'struct' || kind === 'union' ? 'error' : 'warning';
      if (!isComplete) this.report(span, 'never-defined', `${name} is declared but never defined.`, severity);
    }
  }

  private declareBuiltIns(): void {
    const builtIn = (...path: string[]): Declared => {
      const repositoryId = `IDL:omg.org/${path.join('/')}:1.0`;
      return { name: path[path.length - 1], path, span: NOWHERE, repositoryId, isComplete: true, contents: [] };
    };
    const corba: Definition = { ...builtIn('CORBA'), kind: 'module' };
    this.scopes.declare(corba);
    this.scopes.within(corba, () => {
      this.scopes.declare({ ...builtIn('CORBA', 'TypeCode'), kind: 'typedef', type: { kind: 'TypeCode' } });
      this.scopes.declare({ ...builtIn('CORBA', 'Principal'), kind: 'native' });
    });
  }

  private bind(node: Node): Definition | void {
    switch (node.kind) {
      case 'module':
      case 'struct':
      case 'exception':
      case 'union':
        return this.bindContainer(node);
      case 'interface':
      case 'valuetype':
        return this.bindInterface(node);
      case 'enum': {
        const owner = this.define(node.name, node.extent, { kind: 'enum', enumerators: [] as Definition[] });
        this.under(() =>
          node.enumerators.forEach((name, ordinal) =>
            owner.enumerators.push(this.define(name, name.span, { kind: 'enumerator', owner, ordinal })),
          ),
        );
        return owner;
      }
      case 'native':
        return this.define(node.name, node.extent, { kind: 'native' });
      case 'valuebox':
        return this.define(node.name, node.extent, { kind: 'valuebox', type: this.typeOf(node.type) });
      case 'const': {
        const type =
          node.type.kind === 'fixed' && !node.type.size
            ? ({ kind: 'fixed', digits: 0, scale: 0 } as const)
            : this.typeOf(node.type);
        return this.define(node.name, node.extent, { kind: 'const', type, value: this.valueOf(node.value, type) });
      }
      case 'operation':
      case 'factory':
        return this.bindOperation(node);
      default:
        return this.bindDeclarators(node);
    }
  }

  private define<Own extends Details>({ text, span, index }: Identifier, extent: Span, details: Own): Declared & Own {
    this.ids.advanceTo(index);
    const path = [...(this.scopes.current.owner?.path ?? []), text];
    const declared: Declared = {
      name: text,
      path,
      span,
      repositoryId: this.ids.idFor(text),
      isComplete: true,
      contents: [],
    };
    const definition = { ...declared, ...details };
    this.scopes.declare(definition);
    this.occurrences.push({ definition, span, extent, children: [] });
    return definition;
  }

  /** For what may be written more than once: a module, and a type with forward declarations. */
  private open<Own extends Details>(node: Node & { name: Identifier; body?: Body }, details: Own): Declared & Own {
    const { name, extent, body } = node;
    const earlier = this.scopes.current.names.get(name.text.toLowerCase());
    if (
      earlier?.name !== name.text ||
      earlier.kind !== node.kind ||
      (earlier.isComplete && body && node.kind !== 'module')
    ) {
      const definition = this.define(name, extent, details);
      definition.isComplete = node.kind === 'module';
      if (!body) this.forwards.add(definition);
      return definition;
    }
    this.ids.advanceTo(name.index);
    if (node.kind !== 'module' && !this.ids.isAssigned(earlier) && earlier.repositoryId !== this.ids.idFor(name.text)) {
      this.report(name.span, 'bad-pragma', `${name.text} was first declared with the id ${earlier.repositoryId}.`);
    }
    if (body && (!earlier.isComplete || earlier.span === NOWHERE)) earlier.span = name.span;
    this.occurrences.push({ definition: earlier, span: name.span, extent, children: [] });
    return earlier as Declared & Own;
  }

  /** Puts the occurrences that `work` adds under the latest one. */
  private under(work: () => void): void {
    const outer = this.occurrences;
    this.occurrences = outer[outer.length - 1].children;
    work();
    this.occurrences = outer;
  }

  private inside(definition: Definition, work: () => void): void {
    this.under(() => this.scopes.within(definition, () => this.ids.within(definition.name, work)));
  }

  private bindBody({ nodes, end }: Body): void {
    for (const node of nodes) this.bind(node);
    this.ids.advanceTo(end);
  }

  private bindContainer(node: NodeOf<'module' | 'struct' | 'exception' | 'union'>): Definition {
    const definition: Definition = this.open(
      node,
      node.kind === 'union' ? { kind: 'union', discriminator: UNKNOWN } : { kind: node.kind },
    );
    const { body, name } = node;
    if (!body) return definition;
    if (body.end === name.index + 2 && node.kind !== 'exception')
      this.report(name.span, 'empty', `The ${node.kind} ${name.text} is empty.`);
    this.inside(definition, () => {
      if (definition.kind === 'union' && node.kind === 'union' && node.discriminator) {
        const type = this.typeOf(node.discriminator);
        if (countOfValues(type)) definition.discriminator = type;
        else this.report(name.span, 'bad-union', `A union cannot switch on ${typeText(type)}.`);
        if (body.nodes.length === 0) this.report(name.span, 'empty', `The union ${name.text} has no case.`);
      }
      this.bindBody(body);
    });
    definition.isComplete = true;
    if (definition.kind === 'union') checkLabels(definition, this.report);
    return definition;
  }

  private bindInterface(node: NodeOf<'interface' | 'valuetype'>): void {
    const { kind, modifier, name, body } = node;
    const definition = this.open(node, { kind, modifier, bases: [] as Definition[] });
    if (modifier === (kind === 'interface' ? 'custom' : 'local'))
      this.report(name.span, 'syntax', `No ${kind} can be ${modifier}.`);
    if ((definition.modifier ?? 'custom') !== (modifier ?? 'custom')) {
      this.report(name.span, 'duplicate-name', `${name.text} was first declared as another kind of ${kind}.`);
    }
    if (!body) {
      if (node.bases.length + node.supports.length > 0)
        this.report(name.span, 'syntax', `${name.text} has bases, so it needs a body.`);
      return;
    }
    for (const written of node.bases) this.inherit(definition, written, kind);
    for (const written of node.supports) this.inherit(definition, written, 'interface');
    checkInheritedFeatures(definition, this.report);
    definition.isComplete = true;
    this.inside(definition, () => this.bindBody(body));
  }

  private inherit(
    heir: Definition & { bases: Definition[] },
    written: ScopedName,
    wanted: 'interface' | 'valuetype',
  ): void {
    const named = this.scopes.resolve(written);
    if (!named) return;
    const type = underlying({ kind: 'named', definition: named });
    const base = type.kind === 'named' ? type.definition : named;
    const isTooMany = ancestorsOf(heir).length + ancestorsOf(base).length >= BASES;
    const problem = baseProblem(heir, base, wanted) ?? (isTooMany ? `that makes more than ${BASES} bases` : undefined);
    if (problem)
      this.report(spanOf(written), 'bad-base', `${heir.name} cannot inherit from ${scopedName(base)}: ${problem}.`);
    else heir.bases.push(base);
  }

  private bindOperation(node: NodeOf<'operation' | 'factory'>): void {
    const { kind, oneway } = node;
    const contexts = node.contexts.map(({ text, span }) => {
      if (!/^"[a-z][\w.]*\*?"$/i.test(text))
        this.report(span, 'bad-operation', `${text} is not the name of a context.`);
      return text.slice(1, -1);
    });
    const type = this.typeOf(node.type);
    const operation = this.define(node.name, node.extent, { kind, oneway, type, contexts, raises: [] as Definition[] });
    this.inside(operation, () => {
      for (const { direction, name, type } of node.parameters)
        this.define(name, name.span, { kind: 'parameter', direction, type: this.typeOf(type) });
    });
    for (const written of node.raises) {
      const raised = this.scopes.resolve(written, false);
      if (raised?.kind === 'exception') operation.raises.push(raised);
      else if (raised) this.report(spanOf(written), 'wrong-kind', `${scopedName(raised)} is not an exception.`);
    }
    checkOperation(operation, this.report);
  }

  private bindDeclarators(node: NodeOf<'typedef' | 'member' | 'attribute' | 'case'>): void {
    const { owner } = this.scopes.current;
    const discriminator = owner?.kind === 'union' ? owner.discriminator : UNKNOWN;
    const labels = (node.kind === 'case' ? node.labels : []).flatMap<Constant | 'default'>(label =>
      label === 'default' ? label : (this.valueOf(label, discriminator) ?? []),
    );
    const element = this.typeOf(node.type);
    for (const { name, sizes } of node.declarators) {
      if (sizes.length > NESTING) this.report(name.span, 'limit', `An array has at most ${NESTING} dimensions.`);
      const type = sizes
        .slice(0, NESTING)
        .reduceRight<IdlType>((inner, size) => ({ kind: 'array', element: inner, length: this.sizeOf(size) }), element);
      if (node.kind === 'attribute')
        this.define(name, node.extent, { kind: node.kind, type, isReadonly: node.isReadonly });
      else if (node.kind === 'case') this.define(name, node.extent, { kind: node.kind, type, labels });
      else this.define(name, node.extent, { kind: node.kind, type });
    }
  }

  private typeOf(syntax: TypeSyntax, isElement = false): IdlType {
    switch (syntax.kind) {
      case 'basic':
        return syntax.type;
      case 'string':
      case 'wstring':
        return { kind: syntax.kind, bound: syntax.bound ? this.sizeOf(syntax.bound) : 0 };
      case 'sequence':
        return {
          kind: 'sequence',
          element: this.typeOf(syntax.element, true),
          bound: syntax.bound ? this.sizeOf(syntax.bound) : 0,
        };
      case 'fixed': {
        const [digits, scale] = syntax.size?.map(size => this.sizeOf(size, true)) ?? [0, 0];
        if (digits >= 1 && digits <= FIXED_DIGITS && scale <= digits) return { kind: 'fixed', digits, scale };
        this.report(
          syntax.span,
          'out-of-range',
          `Write fixed<digits, scale>, with 1 to ${FIXED_DIGITS} digits and no greater scale.`,
        );
        return UNKNOWN;
      }
      case 'inline':
        return this.named(this.bind(syntax.node) ?? undefined, syntax.node.extent, false);
      case 'name':
        return this.named(this.scopes.resolve(syntax.name), spanOf(syntax.name), isElement);
    }
  }

  private named(definition: Definition | undefined, span: Span, isElement: boolean): IdlType {
    if (!definition) return UNKNOWN;
    if (!TYPE_KINDS.has(definition.kind)) {
      this.report(span, 'wrong-kind', `The ${definition.kind} ${scopedName(definition)} is not a type.`);
    } else if (!definition.isComplete && !('bases' in definition) && !isElement) {
      this.report(span, 'incomplete-type', `${definition.name} is not complete here, so only a sequence can hold it.`);
    } else {
      return definition.span === NOWHERE && definition.kind === 'typedef'
        ? definition.type
        : { kind: 'named', definition };
    }
    return UNKNOWN;
  }

  private sizeOf(expression: Expression, mayBeZero = false): number {
    const size = Number(this.valueOf(expression, { kind: 'unsigned long' })?.value ?? 1);
    if (size === 0 && !mayBeZero) this.report(expression.span, 'out-of-range', 'A size must be at least 1.');
    return size;
  }

  private valueOf(expression: Expression, type: IdlType): Constant | undefined {
    const constantNamed = (name: ScopedName): Constant | undefined => {
      const definition = this.scopes.resolve(name);
      if (definition?.kind === 'const') return definition.value;
      if (definition?.kind === 'enumerator') return { kind: 'enumerator', value: definition.ordinal, definition };
      if (definition) this.report(spanOf(name), 'wrong-kind', `${scopedName(definition)} is not a constant.`);
      return undefined;
    };
    return reporting(this.report, () => evaluate(expression, type, constantNamed));
  }
}
