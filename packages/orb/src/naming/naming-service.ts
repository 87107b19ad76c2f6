/** A CosNaming service that keeps its bindings in memory. */
import { randomUUID } from 'node:crypto';
import { type Outcome, raise, returned } from '../outcome';
import { addressesOf, iorToString } from '../references/ior';
import { escapeForUrl, parseReference } from '../references/urls';
import type { Server } from '../server/server';
import type { Ior, Value } from '../types';
import {
  type Binding,
  BINDING_ITERATOR,
  BindingType,
  EXCEPTIONS,
  type Name,
  NAMING_CONTEXT,
  NotFoundReason,
  type Reference,
} from './cos-naming';
import { nameToString, parseName } from './names';

const ROOT_KEY = 'NameService';
/** Clients forget to destroy iterators, so the oldest gives way, as the standard allows. */
const ITERATORS = 100;
/** For all bindings and contexts together. Each counts as its text and a share for its upkeep. */
const STORE_BYTES = 64 * 1024 * 1024;
const UPKEEP_BYTES = 512;

interface Entry {
  readonly binding: Binding;
  readonly object: Reference;
  readonly bytes: number;
}

interface Context {
  readonly key: string;
  readonly entries: Map<string, Entry>;
}

/** Gives the root context. */
export function serveNaming(server: Server): Ior {
  return new NamingService(server).newContext(ROOT_KEY);
}

function refusal(name: keyof typeof EXCEPTIONS, ...members: Value[]): Outcome {
  return { status: 'user-exception', id: EXCEPTIONS[name].id, members };
}

class NamingService {
  private readonly contexts = new Map<string, Context>();
  private readonly iterators = new Set<string>();
  private storedBytes = 0;

  constructor(private readonly server: Server) {}

  newContext(key: string = randomUUID()): Ior {
    this.reserve(UPKEEP_BYTES);
    const context = { key, entries: new Map() };
    this.contexts.set(key, context);
    return this.server.activate(
      NAMING_CONTEXT,
      ({ operation, inputs }) => this.perform(context, operation.name, inputs),
      key,
    );
  }

  private perform(context: Context, operation: string, [first, second]: readonly Value[]): Outcome {
    switch (operation) {
      case 'new_context':
        return returned(this.newContext());
      case 'destroy':
        return this.destroy(context);
      case 'list':
        return this.list(context, first as number);
      case 'to_string':
        return (first as Name).length > 0 ? returned(nameToString(first as Name)) : refusal('InvalidName');
      case 'to_name': {
        const name = parseName(first as string);
        return name ? returned(name) : refusal('InvalidName');
      }
      case 'to_url':
        return toUrl(first as string, second as string);
      case 'resolve_str':
        return this.walk(context, 'resolve', parseName(first as string) ?? [], null);
      default:
        return this.walk(context, operation, first as Name, second as Reference);
    }
  }

  /** Another server's context is left to the client, so that no binding can make this server open a connection. */
  private walk(start: Context, operation: string, name: Name, object: Reference): Outcome {
    if (name.length === 0) return refusal('InvalidName');
    let context = start;
    for (let index = 0; index < name.length - 1; index++) {
      const entry = context.entries.get(nameToString([name[index]]));
      if (entry?.binding[1] !== BindingType.context) {
        return refusal('NotFound', entry ? NotFoundReason.notContext : NotFoundReason.missingNode, name.slice(index));
      }
      const next = this.ownContext(entry.object);
      if (!next) return refusal('CannotProceed', entry.object, name.slice(index + 1));
      context = next;
    }
    return this.useLeaf(context, operation, name.slice(-1), object);
  }

  private useLeaf({ entries }: Context, operation: string, leaf: Name, given: Reference): Outcome {
    const key = nameToString(leaf);
    const entry = entries.get(key);
    if (operation === 'resolve' || operation === 'unbind') {
      if (!entry) return refusal('NotFound', NotFoundReason.missingNode, leaf);
      if (operation === 'resolve') return returned(entry.object);
      entries.delete(key);
      this.reserve(-entry.bytes);
      return returned();
    }
    const type = operation.endsWith('context') ? BindingType.context : BindingType.object;
    if (entry && !operation.startsWith('rebind')) return refusal('AlreadyBound');
    if (entry && entry.binding[1] !== type) {
      return refusal(
        'NotFound',
        type === BindingType.context ? NotFoundReason.notContext : NotFoundReason.notObject,
        leaf,
      );
    }
    const isNew = operation === 'bind_new_context';
    const object = isNew ? this.newContext() : given;
    if (!object && type === BindingType.context) raise('BAD_PARAM', 'a context cannot be nil');
    const bytes = UPKEEP_BYTES + key.length + iorToString(object).length;
    this.reserve(bytes - (entry?.bytes ?? 0));
    entries.set(key, { binding: [leaf, type], object, bytes });
    return returned(isNew ? object : null);
  }

  private ownContext(object: Reference): Context | undefined {
    const own =
      object && addressesOf(object).find(({ host, port }) => host === this.server.host && port === this.server.port);
    return own ? this.contexts.get(Buffer.from(own.key).toString()) : undefined;
  }

  private destroy({ key, entries }: Context): Outcome {
    if (entries.size > 0) return refusal('NotEmpty');
    if (key === ROOT_KEY) raise('NO_PERMISSION', 'the root context cannot be destroyed');
    this.contexts.delete(key);
    this.server.deactivate(key);
    this.reserve(-UPKEEP_BYTES);
    return returned();
  }

  private list({ entries }: Context, count: number): Outcome {
    const rest = Array.from(entries.values(), ({ binding }) => binding);
    const first = rest.splice(0, count);
    return returned(null, [first, rest.length > 0 ? this.newIterator(rest) : null]);
  }

  private newIterator(rest: Binding[]): Ior {
    const key = randomUUID();
    const [oldest] = this.iterators.add(key);
    if (this.iterators.size > ITERATORS) this.destroyIterator(oldest);
    const perform = (operation: string, count: Value): Outcome => {
      const hasMore = rest.length > 0;
      if (operation === 'next_one') return returned(hasMore, [rest.shift() ?? [[], BindingType.object]]);
      if (operation === 'next_n')
        return returned(hasMore, [rest.splice(0, Number(count) || raise('BAD_PARAM', 'how_many is 0'))]);
      this.destroyIterator(key);
      return returned();
    };
    return this.server.activate(BINDING_ITERATOR, ({ operation, inputs }) => perform(operation.name, inputs[0]), key);
  }

  private destroyIterator(key: string): void {
    this.iterators.delete(key);
    this.server.deactivate(key);
  }

  private reserve(bytes: number): void {
    if (this.storedBytes + bytes > STORE_BYTES) raise('NO_RESOURCES', 'the naming service is full');
    this.storedBytes += bytes;
  }
}

function toUrl(address: string, name: string): Outcome {
  if (name !== '' && !parseName(name)) return refusal('InvalidName');
  try {
    parseReference(`corbaloc:${address}`);
  } catch {
    return refusal('InvalidAddress');
  }
  return returned(`corbaname:${address}${name && `#${escapeForUrl(name)}`}`);
}
