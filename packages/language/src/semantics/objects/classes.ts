/**
 * The classes that one source can see, and their methods. A class is known by its declarations alone, which name other
 * classes without needing them, so classes may refer to each other in any way and be analysed in any order.
 */
import { isMethod, type Method, type Program, type Side } from '../../model';
import type { Span } from '../../source/span';
import type { Findings } from '../findings';

export interface DeclaredClass {
  readonly program: Program;
  /** Its declarations have no error, and nothing that cannot run. */
  readonly isSound: boolean;
}

/** Special classes begin with an asterisk. */
function foreignFeature(className: string): string | undefined {
  if (/^\*(COM|OLE)\b/i.test(className)) return `COM (the class ${className})`;
  if (className.startsWith('*')) return `the special class ${className}`;
  return undefined;
}

export function sideOf(definition: Program, side: Side): Program | undefined {
  return definition.nestedPrograms.find(nested => nested.definition?.kind === side);
}

export function parentsOf({ definition }: Program): readonly string[] {
  return definition?.kind === 'class' ? definition.parents : [];
}

export class Classes {
  private readonly known = new Map<string, DeclaredClass | undefined>();
  private readonly reported = new Set<string>();

  constructor(private readonly findElsewhere: (className: string) => DeclaredClass | undefined) {}

  addOwn(program: Program): void {
    this.known.set(program.name, { program, isSound: true });
  }

  find(className: string): Program | undefined {
    if (!this.known.has(className)) {
      const found = foreignFeature(className) ? undefined : this.findElsewhere(className);
      this.known.set(className, found?.program.name === className ? found : undefined);
    }
    return this.known.get(className)?.program;
  }

  /** Whether the class and all that it inherits from are known. What is lacking is reported, once. */
  require(className: string, findings: Findings, span: Span): boolean {
    let isComplete = true;
    for (const name of this.lineage(className)) {
      const isFound = this.find(name) !== undefined;
      isComplete &&= isFound;
      if ((isFound && this.known.get(name)?.isSound) || this.reported.has(name)) continue;
      this.reported.add(name);
      const feature = isFound ? `a use of the class ${name}, whose own source cannot be built` : foreignFeature(name);
      const relation = name === className ? '' : `, from which ${className} inherits`;
      if (feature) findings.cannotRun(feature, span);
      else findings.error('undefined-class', `No source defines the class ${name}${relation}.`, span);
    }
    return isComplete;
  }

  /** The class and all that it inherits from, each once, depth first and from the left. */
  lineage(className: string): string[] {
    const names = new Set<string>();
    const pending = [className];
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      if (names.has(name)) continue;
      names.add(name);
      const definition = this.find(name);
      if (definition) pending.push(...parentsOf(definition).toReversed());
    }
    return [...names];
  }

  /** Own and inherited. Where two parents have one of a name, the first parent's is inherited. */
  methodsOf(className: string, side: Side): Map<string, Method> {
    const methods = new Map<string, Method>();
    for (const name of this.lineage(className)) {
      const definition = this.find(name);
      for (const method of (definition && sideOf(definition, side))?.nestedPrograms ?? []) {
        if (isMethod(method) && !methods.has(method.definition.selector))
          methods.set(method.definition.selector, method);
      }
    }
    return methods;
  }
}
