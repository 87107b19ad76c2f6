/** Reads JSON against the project schema. Unlike a validator, it keeps what is right and says where the rest is. */
import type { Node } from 'jsonc-parser';
import projectSchema from '../../cobol-project.schema.json';

/** The keywords that the schema uses. */
interface Schema {
  readonly $ref?: string;
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly minLength?: number;
  readonly pattern?: string;
  readonly patternErrorMessage?: string;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
}

type Complain = (node: Node, message: string) => void;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text in double quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
};

/** The values that fit. Their nodes are added to `accepted`. */
export function readSettingsNode(root: Node, complain: Complain, accepted: Set<Node>): Record<string, unknown> {
  const reader = new SchemaReader(complain, accepted);
  if (root.type === 'object') return reader.readProperties(root, projectSchema, 'A project');
  complain(root, `A project must be ${TYPE_NAMES.object}.`);
  return {};
}

class SchemaReader {
  constructor(
    private readonly complain: Complain,
    private readonly accepted: Set<Node>,
  ) {}

  readProperties(node: Node, schema: Schema, subject: string): Record<string, unknown> {
    const { properties = {}, additionalProperties, required = [] } = schema;
    const values = new Map<string, unknown>();
    for (const { children: [key, value] = [] } of node.children ?? []) {
      const name = String(key.value);
      const expected = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
      if (typeof expected !== 'object') this.complain(key, unknownSetting(name, Object.keys(properties)));
      else if (values.has(name)) this.complain(key, `"${name}" is given twice.`);
      else values.set(name, value && this.read(value, expected, `"${name}"`));
    }
    for (const name of required) if (!values.has(name)) this.complain(node, `${subject} needs "${name}".`);
    return Object.fromEntries([...values].filter(([, value]) => value !== undefined));
  }

  private read(node: Node, written: Schema, subject: string): unknown {
    const schema = dereference(written);
    const fault = faultOf(node, schema);
    if (fault) return this.complain(node, `${subject} ${fault}.`);
    let value: unknown = node.value;
    if (node.type === 'array') {
      const entries = node.children?.map(entry => this.read(entry, schema.items ?? {}, `Each entry of ${subject}`));
      value = entries?.filter(entry => entry !== undefined);
    } else if (node.type === 'object') {
      const properties = this.readProperties(node, schema, subject);
      if (schema.required?.some(name => !(name in properties))) return undefined;
      value = properties;
    }
    this.accepted.add(node);
    return value;
  }
}

function dereference(schema: Schema): Schema {
  const definitions: Readonly<Record<string, Schema>> = projectSchema.definitions;
  return schema.$ref ? definitions[schema.$ref.replace('#/definitions/', '')] : schema;
}

function faultOf(node: Node, { type, enum: choices, minLength, pattern, patternErrorMessage }: Schema) {
  if (choices && !choices.includes(node.value)) {
    return `must be ${choices.map(choice => JSON.stringify(choice)).join(' or ')}`;
  }
  if (type && node.type !== type) return `must be ${TYPE_NAMES[type]}`;
  if (minLength && node.value === '') return 'must not be empty';
  return pattern && !new RegExp(pattern).test(String(node.value)) ? patternErrorMessage : undefined;
}

function unknownSetting(name: string, known: readonly string[]): string {
  const alike = known.find(each => each.toLowerCase().startsWith(name.trim().toLowerCase().slice(0, 4)));
  return `There is no setting "${name}".${alike ? ` Did you mean "${alike}"?` : ''}`;
}
