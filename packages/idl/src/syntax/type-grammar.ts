/** Types and their declarations. */
import type { ParserMethod } from 'chevrotain';
import { ExpressionGrammar } from './expression-grammar';
import type { Body, Content, Declarator, Expression, Identifier, TypeSyntax } from './tree';
import { t } from './vocabulary';

const ONE_WORD_TYPES = [
  'short',
  'float',
  'double',
  'char',
  'wchar',
  'boolean',
  'octet',
  'any',
  'Object',
  'ValueBase',
] as const;

export class TypeGrammar extends ExpressionGrammar {
  /** What a parameter, a result or an attribute may be. */
  protected plainType = this.RULE('plainType', (): TypeSyntax =>
    this.OR<TypeSyntax>({
      ERR_MSG: 'a type',
      DEF: [
        { ALT: () => ({ kind: 'basic', type: { kind: this.oneOf(1, ...ONE_WORD_TYPES) } }) },
        {
          ALT: () => {
            this.CONSUME(t('long'));
            const second = this.OPTION(() => this.oneOf(2, 'long', 'double'));
            return { kind: 'basic', type: { kind: second ? (`long ${second}` as const) : 'long' } };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t('unsigned'));
            const size = this.oneOf(3, 'short', 'long');
            const isWide = this.OPTION1({ GATE: () => size === 'long', DEF: () => this.CONSUME4(t('long')) });
            return { kind: 'basic', type: { kind: isWide ? 'unsigned long long' : (`unsigned ${size}` as const) } };
          },
        },
        {
          ALT: () => ({ kind: this.oneOf(5, 'string', 'wstring'), bound: this.OPTION2(() => this.between('<', '>')) }),
        },
        { ALT: () => this.SUBRULE(this.fixedType) },
        { ALT: () => ({ kind: 'name', name: this.SUBRULE(this.scopedName) }) },
      ],
    }),
  );

  private fixedType = this.RULE('fixedType', (): TypeSyntax => {
    const start = this.here;
    this.CONSUME(t('fixed'));
    const size = this.OPTION(() => {
      const digits = this.between('<', ',');
      const scale = this.SUBRULE1(this.expression);
      this.CONSUME(t('>'));
      return [digits, scale] as const;
    });
    return { kind: 'fixed', size, span: this.spanFrom(start) };
  });

  private sequenceType = this.RULE('sequenceType', (): TypeSyntax => {
    this.CONSUME(t('sequence'));
    this.CONSUME(t('<'));
    const element = this.nested(() =>
      this.OR<TypeSyntax>({
        ERR_MSG: 'a type',
        DEF: [{ ALT: () => this.SUBRULE(this.plainType) }, { ALT: () => this.SUBRULE(this.sequenceType) }],
      }),
    );
    const bound = this.OPTION(() => {
      this.CONSUME(t(','));
      return this.SUBRULE(this.expression);
    });
    this.CONSUME(t('>'));
    return { kind: 'sequence', element, bound };
  });

  protected type = this.RULE('type', (): TypeSyntax => {
    const start = this.here;
    return this.OR<TypeSyntax>({
      ERR_MSG: 'a type',
      DEF: [
        { ALT: () => this.SUBRULE(this.plainType) },
        { ALT: () => this.SUBRULE(this.sequenceType) },
        {
          ALT: () => ({
            kind: 'inline',
            node: { ...this.nested(() => this.SUBRULE(this.constructed)), extent: this.spanFrom(start) },
          }),
        },
      ],
    });
  });

  protected constructed = this.RULE('constructed', (): Content =>
    this.OR<Content>([
      {
        ALT: () => {
          this.CONSUME(t('struct'));
          return {
            kind: 'struct',
            name: this.SUBRULE(this.identifier),
            body: this.OPTION(() => this.body(this.member)),
          };
        },
      },
      { ALT: () => this.SUBRULE(this.union) },
      { ALT: () => this.SUBRULE(this.enumeration) },
    ]),
  );

  private union = this.RULE('union', (): Content => {
    this.CONSUME(t('union'));
    const name = this.SUBRULE(this.identifier);
    const rest = this.OPTION(() => {
      this.CONSUME(t('switch'));
      this.CONSUME(t('('));
      const discriminator = this.SUBRULE(this.type);
      this.CONSUME(t(')'));
      return { discriminator, body: this.body(this.unionCase) };
    });
    return { kind: 'union', name, ...rest };
  });

  private unionCase = this.RULE('unionCase', (): Content => {
    const labels: (Expression | 'default')[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: '"case" or "default"',
      DEF: () =>
        this.OR([
          { ALT: () => labels.push(this.between('case', ':')) },
          {
            ALT: () => {
              this.CONSUME(t('default'));
              this.CONSUME1(t(':'));
              return labels.push('default');
            },
          },
        ]),
    });
    return { kind: 'case', labels, type: this.SUBRULE(this.type), declarators: [this.SUBRULE(this.declarator)] };
  });

  private enumeration = this.RULE('enumeration', (): Content => {
    this.CONSUME(t('enum'));
    const name = this.SUBRULE(this.identifier);
    const enumerators: Identifier[] = [];
    this.CONSUME(t('{'));
    this.AT_LEAST_ONE_SEP({ SEP: t(','), DEF: () => enumerators.push(this.SUBRULE1(this.identifier)) });
    this.CONSUME(t('}'));
    return { kind: 'enum', name, enumerators };
  });

  protected member = this.RULE('member', (): Content & { kind: 'member' } => {
    const type = this.SUBRULE(this.type);
    const declarators: Declarator[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: t(','), DEF: () => declarators.push(this.SUBRULE(this.declarator)) });
    return { kind: 'member', type, declarators };
  });

  private declarator = this.RULE('declarator', (): Declarator => {
    const name = this.SUBRULE(this.identifier);
    const sizes: Expression[] = [];
    this.MANY(() => sizes.push(this.between('[', ']')));
    return { name, sizes };
  });

  protected body(item: ParserMethod<[], Content>): Body {
    this.CONSUME(t('{'));
    const body = this.ACTION(() => ({ nodes: this.items(item), end: this.here }));
    // A body that the file's end cuts short is kept, for the editor.
    if (!this.OPTION9(() => this.CONSUME(t('}'))))
      this.report(this.spanFrom(this.here), 'syntax', 'A closing "}" is missing.');
    return body;
  }

  private between(open: string, close: string): Expression {
    this.CONSUME(t(open));
    const expression = this.SUBRULE(this.expression);
    this.CONSUME(t(close));
    return expression;
  }
}
