/** Modules, interfaces and value types: the top of the grammar of CORBA 2.6 IDL. */
import type { Report } from '../model';
import type { Token } from '../preprocess/scanner';
import type { Content, Declarator, Node, ParameterSyntax, ScopedName, TypeSyntax } from './tree';
import { TypeGrammar } from './type-grammar';
import { Quoted, t } from './vocabulary';

const VOID: TypeSyntax = { kind: 'basic', type: { kind: 'void' } };

class IdlParser extends TypeGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  parse(tokens: readonly Token[], report: Report): Node[] {
    this.begin(tokens, report);
    const nodes = this.specification();
    this.begin([], () => {});
    return nodes;
  }

  private specification = this.RULE('specification', (): Node[] =>
    this.ACTION(() => {
      const runs = [this.items(this.definition)];
      while (this.isAt('}')) {
        this.report(this.spanFrom(this.here), 'syntax', 'This "}" closes nothing.');
        this.SKIP_TOKEN();
        if (this.isAt(';')) this.SKIP_TOKEN();
        runs.push(this.items(this.definition));
      }
      return runs.flat();
    }),
  );

  private definition = this.RULE('definition', (): Content =>
    this.OR<Content>({
      ERR_MSG: 'a definition',
      DEF: [
        { ALT: () => this.SUBRULE(this.declaration) },
        {
          ALT: () => ({
            kind: this.oneOf(1, 'module'),
            name: this.SUBRULE(this.identifier),
            body: this.body(this.definition),
          }),
        },
        {
          ALT: () => {
            const modifier = this.OPTION(() => this.oneOf(2, 'abstract', 'local', 'custom'));
            return this.SUBRULE(this.interfaceOrValue, { ARGS: [modifier] });
          },
        },
      ],
    }),
  );

  /** What may stand both in a module and in an interface. */
  private declaration = this.RULE('declaration', (): Content =>
    this.OR<Content>([
      { ALT: () => this.SUBRULE(this.constructed) },
      { ALT: () => ({ kind: this.oneOf(1, 'native'), name: this.SUBRULE(this.identifier) }) },
      {
        ALT: () => ({
          kind: this.oneOf(2, 'exception'),
          name: this.SUBRULE1(this.identifier),
          body: this.body(this.member),
        }),
      },
      {
        ALT: () => {
          this.CONSUME(t('typedef'));
          return { ...this.SUBRULE(this.member), kind: 'typedef' };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t('const'));
          const [type, name] = [this.SUBRULE(this.plainType), this.SUBRULE2(this.identifier)];
          this.CONSUME(t('='));
          return { kind: 'const', type, name, value: this.SUBRULE(this.expression) };
        },
      },
    ]),
  );

  private interfaceOrValue = this.RULE('interfaceOrValue', (modifier?: string): Content => {
    const kind = this.oneOf(1, 'interface', 'valuetype');
    const name = this.SUBRULE(this.identifier);
    const isValue = () => kind === 'valuetype';
    const boxed = this.OPTION({ GATE: () => isValue() && !modifier, DEF: () => this.SUBRULE(this.type) });
    if (boxed && !this.RECORDING_PHASE) return { kind: 'valuebox', name, type: boxed };
    const bases = this.OPTION1(() => {
      this.CONSUME(t(':'));
      this.OPTION2({ GATE: isValue, DEF: () => this.CONSUME(t('truncatable')) });
      return this.SUBRULE(this.names);
    });
    const supports = this.OPTION3({
      GATE: isValue,
      DEF: () => {
        this.CONSUME(t('supports'));
        return this.SUBRULE1(this.names);
      },
    });
    const body = this.OPTION4(() => this.body(isValue() ? this.valueElement : this.exported));
    return { kind, name, modifier, bases: bases ?? [], supports: supports ?? [], body };
  });

  private names = this.RULE('names', (): ScopedName[] => {
    const names: ScopedName[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: t(','), DEF: () => names.push(this.SUBRULE(this.scopedName)) });
    return names;
  });

  private exported = this.RULE('exported', (): Content =>
    this.OR<Content>({
      ERR_MSG: 'an operation, an attribute or a declaration',
      DEF: [
        { ALT: () => this.SUBRULE(this.declaration) },
        { ALT: () => this.SUBRULE(this.attribute) },
        {
          ALT: () => {
            const oneway = Boolean(this.OPTION(() => this.CONSUME(t('oneway'))));
            const type = this.OR1<TypeSyntax>({
              ERR_MSG: 'a type or "void"',
              DEF: [{ ALT: () => this.CONSUME(t('void')) && VOID }, { ALT: () => this.SUBRULE(this.plainType) }],
            });
            return { kind: 'operation', oneway, type, ...this.SUBRULE(this.signature) };
          },
        },
      ],
    }),
  );

  private valueElement = this.RULE('valueElement', (): Content =>
    this.OR<Content>({
      ERR_MSG: 'a member of the value type',
      DEF: [
        { ALT: () => this.SUBRULE(this.exported) },
        { ALT: () => ({ kind: this.oneOf(1, 'factory'), oneway: false, type: VOID, ...this.SUBRULE(this.signature) }) },
        {
          ALT: () => {
            this.oneOf(2, 'public', 'private');
            return this.SUBRULE(this.member);
          },
        },
      ],
    }),
  );

  private attribute = this.RULE('attribute', (): Content => {
    const isReadonly = Boolean(this.OPTION(() => this.CONSUME(t('readonly'))));
    this.CONSUME(t('attribute'));
    const type = this.SUBRULE(this.plainType);
    const declarators: Declarator[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t(','),
      DEF: () => declarators.push({ name: this.SUBRULE(this.identifier), sizes: [] }),
    });
    return { kind: 'attribute', isReadonly, type, declarators };
  });

  private parameter = this.RULE('parameter', (): ParameterSyntax => ({
    direction: this.oneOf(0, 'in', 'out', 'inout'),
    type: this.SUBRULE(this.plainType),
    name: this.SUBRULE(this.identifier),
  }));

  private signature = this.RULE('signature', () => {
    const name = this.SUBRULE(this.identifier);
    const parameters: ParameterSyntax[] = [];
    const contexts: Token[] = [];
    this.CONSUME(t('('));
    this.OR({
      ERR_MSG: '"in", "out", "inout" or ")"',
      DEF: [
        { ALT: () => this.CONSUME(t(')')) },
        {
          ALT: () => {
            this.AT_LEAST_ONE_SEP({ SEP: t(','), DEF: () => parameters.push(this.SUBRULE(this.parameter)) });
            return this.CONSUME3(t(')'));
          },
        },
      ],
    });
    const raises = this.OPTION(() => {
      this.CONSUME(t('raises'));
      this.CONSUME1(t('('));
      const names = this.SUBRULE(this.names);
      this.CONSUME1(t(')'));
      return names;
    });
    this.OPTION1(() => {
      this.CONSUME(t('context'));
      this.CONSUME2(t('('));
      this.AT_LEAST_ONE_SEP1({ SEP: t(','), DEF: () => contexts.push(this.original(this.CONSUME(Quoted))) });
      this.CONSUME2(t(')'));
    });
    return { name, parameters, raises: raises ?? [], contexts };
  });
}

let parser: IdlParser | undefined;

export function parse(tokens: readonly Token[], report: Report): Node[] {
  return (parser ??= new IdlParser()).parse(tokens, report);
}
