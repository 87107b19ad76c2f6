/** From an HTTP request to its reply. */
import { type IncomingMessage, STATUS_CODES } from 'node:http';
import { isIP } from 'node:net';
import { stringify } from 'lossless-json';
import { openApiText } from '../contract/openapi';
import type { Operation } from '../contract/operation';
import { readRequest } from '../contract/request-reader';
import type { Pool, PoolSettings } from '../pool/pool';
import { transact } from '../pool/transaction';
import { RequestError, STATUS_OF_CODE } from '../request-error';
import { receiveJson } from './body';

export interface RouteSettings extends PoolSettings {
  readonly maxBodyBytes: number;
  /** A web page can point its own name at loopback, so a private server refuses every name but these. */
  readonly hostNames?: readonly string[];
}

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export class Routes {
  private readonly openApi: string;

  constructor(
    private readonly operations: readonly Operation[],
    private readonly pool: Pool,
    private readonly settings: RouteSettings,
  ) {
    this.openApi = openApiText(operations);
  }

  /** Never rejects. */
  async reply(request: IncomingMessage, abandoned: AbortSignal): Promise<Reply> {
    try {
      return await this.route(request, abandoned);
    } catch (error) {
      if (!(error instanceof RequestError)) {
        this.settings.log(`A fault in COBOL Studio itself: ${error instanceof Error ? error.stack : String(error)}`);
        return problem(new RequestError('internal-error', 'The server failed. Its log says why.'));
      }
      if (STATUS_OF_CODE[error.code] >= 500) this.settings.log(`${request.url} ${error.code}: ${error.message}`);
      return problem(error, error.code === 'busy' ? { 'Retry-After': '1' } : {});
    }
  }

  private async route(request: IncomingMessage, abandoned: AbortSignal): Promise<Reply> {
    this.checkHost(request.headers.host);
    const [path, query] = (request.url ?? '').split('?');
    if (path === '/openapi.json') return refuseMethod(request, 'GET', 'HEAD') ?? json(200, this.openApi);
    if (path === '/health') {
      const { status } = this.pool;
      return refuseMethod(request, 'GET', 'HEAD') ?? json(status.workers > 0 ? 200 : 503, JSON.stringify(status));
    }
    const operation = this.operations.find(({ name }) => `/${name}` === decoded(path));
    if (!operation) throw new RequestError('not-found', 'There is no such program. /openapi.json lists them.');
    const refusal = refuseMethod(request, 'POST');
    if (refusal) return refusal;
    if (query) throw new RequestError('unexpected-query', 'Parameters go in the body, not in the address.');
    const parameters = readRequest(operation, await receiveJson(request, this.settings.maxBodyBytes));
    const answer = await transact({ operation, parameters, abandoned }, this.pool, this.settings);
    return json(answer.returnCode === 0 ? 200 : 422, `${stringify(answer)}\n`);
  }

  private checkHost(host: string | undefined): void {
    const { hostNames } = this.settings;
    if (!hostNames || host === undefined) return;
    const name = host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1');
    if (isIP(name) || hostNames.some(each => each.toLowerCase() === name.toLowerCase())) return;
    throw new RequestError('foreign-host', 'This server does not go by that name. --allow-host adds one.');
  }
}

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

function refuseMethod({ method = '' }: IncomingMessage, ...allowed: string[]): Reply | undefined {
  if (allowed.includes(method)) return undefined;
  return problem(new RequestError('wrong-method', `Use ${allowed[0]}.`), { Allow: allowed.join(', ') });
}

function json(status: number, body: string): Reply {
  return { status, headers: { 'Content-Type': 'application/json' }, body };
}

/** In the form of RFC 9457. */
function problem({ code, message, field }: RequestError, headers: Reply['headers'] = {}): Reply {
  const status = STATUS_OF_CODE[code];
  const body = JSON.stringify({ status, title: STATUS_CODES[status], code, detail: message, field });
  return { status, headers: { ...headers, 'Content-Type': 'application/problem+json' }, body: `${body}\n` };
}
