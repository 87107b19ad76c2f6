/** The sections and paragraphs of one program, by name. */
import type { Paragraph, PerformRange, Section } from '../model';
import type * as syntax from '../syntax/tree';
import type { Context } from './context';
import { fullName, reportUndefinedOnce } from './names';
import { append } from './scope';
import { placeOf, suggestion } from './wording';

export interface Procedure {
  readonly target: Paragraph | Section;
  /** A paragraph is more than one of the model's where an ENTRY cuts it. */
  readonly range: PerformRange;
  /** It is a paragraph that begins with a plain GO TO. */
  readonly isAlterable: boolean;
}

export class ProcedureNames {
  /** The section whose statements are being checked. Its paragraphs need no qualifier. */
  currentSection?: Section;
  private readonly byName = new Map<string, Procedure[]>();
  private readonly bySection = new Map<Section | undefined, Map<string, Procedure[]>>();

  declare(context: Context, name: syntax.Name, procedure: Procedure): void {
    const { target } = procedure;
    const isSection = target.kind === 'section';
    const earlier = isSection ? this.sectionNamed(name.name) : this.within(target.section).get(name.name)?.[0].target;
    if (earlier) {
      const message = `${name.name} is already defined (${placeOf(earlier.span)}).`;
      if (isSection) context.error('duplicate-name', message, name.span);
      else context.warning('duplicate-name', message, name.span);
    }
    append(this.byName, name.name, procedure);
    if (!isSection) append(this.within(target.section), name.name, procedure);
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  resolve(context: Context, node: syntax.QualifiedName): Procedure | undefined {
    const { name } = node.name;
    const qualifier = node.qualifiers.at(0);
    const section = qualifier ? this.sectionNamed(qualifier.name) : this.currentSection;
    if (qualifier && !section) return this.reportUndefined(context, qualifier);
    if (qualifier && section) context.findings.use(section, qualifier.span);

    const matches = this.within(section).get(name) ?? (qualifier ? undefined : this.byName.get(name));
    if (!matches && qualifier) return reportUndefinedOnce(context, fullName(node), node, () => '');
    if (!matches) return this.reportUndefined(context, node.name);
    if (matches.length > 1) {
      const meanings = matches.slice(0, 3).map(match => describe(match.target));
      return context.error('ambiguous-name', `${name} is ambiguous: it could be ${meanings.join(' or ')}.`, node.span);
    }
    context.findings.use(matches[0].target, node.name.span);
    return matches[0];
  }

  resolveRange(context: Context, node: syntax.ProcedureRange): PerformRange | undefined {
    const from = this.resolve(context, node.from);
    const through = node.through ? this.resolve(context, node.through) : from;
    return from && through && { first: from.range.first, last: through.range.last };
  }

  private sectionNamed(name: string): Section | undefined {
    const target = this.byName.get(name)?.find(procedure => procedure.target.kind === 'section')?.target;
    return target?.kind === 'section' ? target : undefined;
  }

  private within(section: Section | undefined): Map<string, Procedure[]> {
    const paragraphs = this.bySection.get(section) ?? new Map<string, Procedure[]>();
    this.bySection.set(section, paragraphs);
    return paragraphs;
  }

  private reportUndefined(context: Context, node: syntax.Name): undefined {
    const hint = () => {
      if (context.scope.find(node.name).length > 0) return ' A paragraph or a section is needed here.';
      return suggestion(node.name, this.byName.keys(), name => this.byName.get(name)?.[0].target.span);
    };
    return reportUndefinedOnce(context, node.name, node, hint);
  }
}

function describe(target: Paragraph | Section): string {
  const qualifier = target.kind === 'paragraph' && target.section ? ` OF ${target.section.name}` : '';
  return `${target.name}${qualifier} (${placeOf(target.span)})`;
}
